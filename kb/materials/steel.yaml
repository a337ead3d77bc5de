# Steel pipe, new and aged. A name with no condition means new, clean pipe.
format_version: 1
materials:
  commercial-steel:
    name: Commercial steel
    aliases: [steel, carbon-steel, mild-steel, black-steel]
    source: binder-1973
    material_family: steel
    notes: C and n are those for welded steel. The fluids library's plain "Steel" is drawn tube, 30 times smoother.
    roughness: {value: 0.00015 ft, range: [0.045 mm, 0.09 mm], range_source: toolbox-roughness}
    hazen_williams_c:
      value: 130
      source: notes-pipe-friction
      range: [130, 140]
      assumption: The source gives a range of C. We take its lowest, which gives the greatest loss.
    manning_n: {value: 0.012, source: notes-pipe-friction}
    youngs_modulus: {value: 207 GPa, source: callister}
    poisson_ratio: {value: 0.303, source: toolbox-poisson}
    examples: [{expect: {roughness: 0.0457 mm}}]

  seamless-steel:
    name: Seamless steel, new
    source: idelchik-roughness
    material_family: steel
    roughness:
      value: 0.045 mm
      range: [0.02 mm, 0.1 mm]
      assumption: The source gives a range of roughness. We take its geometric mean, as f follows its logarithm.
    youngs_modulus: {value: 207 GPa, source: callister}
    poisson_ratio: {value: 0.303, source: toolbox-poisson}
    examples: [{expect: {roughness: 45 um}}]

  welded-steel:
    name: Welded steel, in good condition
    source: idelchik-roughness
    material_family: steel
    roughness:
      value: 0.063 mm
      range: [0.04 mm, 0.1 mm]
      assumption: The source gives a range of roughness. We take its geometric mean, as f follows its logarithm.
    hazen_williams_c:
      value: 130
      source: notes-pipe-friction
      range: [130, 140]
      assumption: The source gives a range of C. We take its lowest, which gives the greatest loss.
    manning_n: {value: 0.012, source: notes-pipe-friction}
    youngs_modulus: {value: 207 GPa, source: callister}
    poisson_ratio: {value: 0.303, source: toolbox-poisson}
    examples: [{expect: {roughness: 63 um}}]

  galvanized-iron:
    name: Galvanized iron
    aliases: [galvanised-iron, galvanized-steel, galvanised-steel, galvanized, galvanised]
    source: binder-1973
    material_family: steel
    notes: The notes round it to 0.15 mm. The elastic constants are those of steel, of which such pipe is made.
    roughness: 0.0005 ft
    youngs_modulus: {value: 207 GPa, source: callister}
    poisson_ratio: {value: 0.303, source: toolbox-poisson}
    manning_n: {value: 0.016, range: [0.013, 0.017], source: chow-1959}
    examples: [{expect: {roughness: 0.1524 mm}}]

  stainless-steel:
    name: Stainless steel
    aliases: [stainless]
    source: hydraulic-institute-data
    material_family: steel
    notes: The finish matters; other tables give 0.002 mm. The elastic constants are those of types 304 and 316.
    roughness: 0.015 mm
    youngs_modulus: {value: 193 GPa, source: callister}
    poisson_ratio: {value: 0.305, source: toolbox-poisson}
    examples: [{expect: {roughness: 15 um}}]

  riveted-steel:
    name: Riveted steel
    source: binder-1973
    material_family: steel
    notes: The fluids library lists the two ends of the range as separate materials.
    roughness:
      value: 2.8 mm
      range: [0.9 mm, 9 mm]
      assumption: The source gives a range of roughness. We take its geometric mean, as f follows its logarithm.
    hazen_williams_c: {value: 110, source: notes-pipe-friction}
    manning_n:
      value: 0.015
      source: notes-pipe-friction
      range: [0.013, 0.017]
      assumption: The source gives a range of n. We take its middle, as typical.
    youngs_modulus: {value: 207 GPa, source: callister}
    poisson_ratio: {value: 0.303, source: toolbox-poisson}
    examples: [{expect: {roughness: 2800 um}}]

  steel-bitumen-lined:
    name: Welded steel, new, lined with bitumen
    source: idelchik-roughness
    material_family: steel
    roughness: 0.05 mm
    youngs_modulus: {value: 207 GPa, source: callister}
    poisson_ratio: {value: 0.303, source: toolbox-poisson}
    examples: [{expect: {roughness: 50 um}}]

  steel-mortar-lined:
    name: Steel, lined with mortar of average finish
    aliases: [steel-cement-lined]
    source: modelica-roughness
    material_family: lined-steel
    notes: Sources differ widely. Farshad and Rieke measured 0.033 mm, and the Hydraulic Institute gives 1.5 mm.
    roughness: 0.1 mm
    examples: [{expect: {roughness: 100 um}}]

  steel-plastic-coated:
    name: Steel, coated inside with plastic
    source: farshad-2006
    material_family: steel
    roughness: 0.005 mm
    youngs_modulus: {value: 207 GPa, source: callister}
    poisson_ratio: {value: 0.303, source: toolbox-poisson}
    examples: [{expect: {roughness: 5 um}}]

  steel-enamelled:
    name: Steel, coated with glass enamel
    aliases: [steel-enameled]
    source: idelchik-roughness
    material_family: steel
    roughness:
      value: 0.0032 mm
      range: [0.001 mm, 0.01 mm]
      assumption: The source gives a range of roughness. We take its geometric mean, as f follows its logarithm.
    youngs_modulus: {value: 207 GPa, source: callister}
    poisson_ratio: {value: 0.303, source: toolbox-poisson}
    examples: [{expect: {roughness: 3.2 um}}]

  steel-slightly-corroded:
    name: Steel, slightly corroded
    source: idelchik-roughness
    material_family: steel
    roughness:
      value: 0.17 mm
      range: [0.1 mm, 0.3 mm]
      assumption: The source gives a range of roughness. We take its geometric mean, as f follows its logarithm.
    youngs_modulus: {value: 207 GPa, source: callister}
    poisson_ratio: {value: 0.303, source: toolbox-poisson}
    examples: [{expect: {roughness: 170 um}}]

  steel-moderately-corroded:
    name: Steel, moderately corroded or with slight deposits
    source: idelchik-roughness
    material_family: steel
    roughness:
      value: 0.46 mm
      range: [0.3 mm, 0.7 mm]
      assumption: The source gives a range of roughness. We take its geometric mean, as f follows its logarithm.
    youngs_modulus: {value: 207 GPa, source: callister}
    poisson_ratio: {value: 0.303, source: toolbox-poisson}
    examples: [{expect: {roughness: 460 um}}]

  steel-severely-corroded:
    name: Steel, severely corroded
    source: idelchik-roughness
    material_family: steel
    roughness:
      value: 1.1 mm
      range: [0.8 mm, 1.5 mm]
      assumption: The source gives a range of roughness. We take its geometric mean, as f follows its logarithm.
    youngs_modulus: {value: 207 GPa, source: callister}
    poisson_ratio: {value: 0.303, source: toolbox-poisson}
    examples: [{expect: {roughness: 1100 um}}]

  steel-cleaned:
    name: Steel, cleaned of rust or deposits
    source: idelchik-roughness
    material_family: steel
    roughness:
      value: 0.17 mm
      range: [0.15 mm, 0.2 mm]
      assumption: The source gives a range of roughness. We take its geometric mean, as f follows its logarithm.
    youngs_modulus: {value: 207 GPa, source: callister}
    poisson_ratio: {value: 0.303, source: toolbox-poisson}
    examples: [{expect: {roughness: 170 um}}]

  steel-small-deposits:
    name: Welded steel, with small deposits
    source: idelchik-roughness
    material_family: steel
    roughness: 1.5 mm
    youngs_modulus: {value: 207 GPa, source: callister}
    poisson_ratio: {value: 0.303, source: toolbox-poisson}
    examples: [{expect: {roughness: 1500 um}}]

  steel-heavy-deposits:
    name: Welded steel, with appreciable deposits
    source: idelchik-roughness
    material_family: steel
    roughness:
      value: 2.8 mm
      range: [2 mm, 4 mm]
      assumption: The source gives a range of roughness. We take its geometric mean, as f follows its logarithm.
    youngs_modulus: {value: 207 GPa, source: callister}
    poisson_ratio: {value: 0.303, source: toolbox-poisson}
    examples: [{expect: {roughness: 2800 um}}]

  steel-poor-condition:
    name: Welded steel, in poor condition
    source: idelchik-roughness
    material_family: steel
    roughness:
      {value: 5 mm, warning: "The source gives only a lower limit of roughness, so the real loss may be greater."}
    youngs_modulus: {value: 207 GPa, source: callister}
    poisson_ratio: {value: 0.303, source: toolbox-poisson}
    examples: [{expect: {roughness: 5000 um}}]

  steel-water-service:
    name: Seamless steel, used for water
    source: idelchik-roughness
    material_family: steel
    roughness:
      value: 1.3 mm
      range: [1.2 mm, 1.5 mm]
      assumption: The source gives a range of roughness. We take its geometric mean, as f follows its logarithm.
    youngs_modulus: {value: 207 GPa, source: callister}
    poisson_ratio: {value: 0.303, source: toolbox-poisson}
    examples: [{expect: {roughness: 1300 um}}]

  steel-heating-service:
    name: Seamless steel, in a water heating system
    source: idelchik-roughness
    material_family: steel
    roughness: 0.2 mm
    youngs_modulus: {value: 207 GPa, source: callister}
    poisson_ratio: {value: 0.303, source: toolbox-poisson}
    examples: [{expect: {roughness: 200 um}}]

  steel-condensate-service:
    name: Seamless steel, in an open condensate system
    source: idelchik-roughness
    material_family: steel
    roughness: 0.5 mm
    youngs_modulus: {value: 207 GPa, source: callister}
    poisson_ratio: {value: 0.303, source: toolbox-poisson}
    examples: [{expect: {roughness: 500 um}}]

  steel-oil-service:
    name: Seamless steel, in average oil service
    source: idelchik-roughness
    material_family: steel
    roughness: 0.2 mm
    youngs_modulus: {value: 207 GPa, source: callister}
    poisson_ratio: {value: 0.303, source: toolbox-poisson}
    examples: [{expect: {roughness: 200 um}}]

  steel-air-service:
    name: Seamless steel, in compressed air service
    source: idelchik-roughness
    material_family: steel
    roughness: 0.8 mm
    youngs_modulus: {value: 207 GPa, source: callister}
    poisson_ratio: {value: 0.303, source: toolbox-poisson}
    examples: [{expect: {roughness: 800 um}}]

  steel-gas-service:
    name: Seamless steel, after years in gas service
    source: idelchik-roughness
    material_family: steel
    roughness:
      value: 0.089 mm
      range: [0.04 mm, 0.2 mm]
      assumption: The source gives a range of roughness. We take its geometric mean, as f follows its logarithm.
    youngs_modulus: {value: 207 GPa, source: callister}
    poisson_ratio: {value: 0.303, source: toolbox-poisson}
    examples: [{expect: {roughness: 89 um}}]
