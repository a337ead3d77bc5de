# Cast, ductile and wrought iron pipe. A name with no condition means new, clean pipe.
format_version: 1
materials:
  cast-iron:
    name: Cast iron
    aliases: [new-cast-iron]
    source: binder-1973
    material_family: iron
    notes: The notes round it to 0.26 mm.
    roughness: {value: 0.00085 ft, range: [0.25 mm, 0.8 mm], range_source: toolbox-roughness}
    hazen_williams_c: {value: 130, source: notes-pipe-friction}
    manning_n: {value: 0.013, source: notes-pipe-friction}
    youngs_modulus: {value: 130 GPa, source: engineers-data-handbook}
    poisson_ratio: {value: 0.211, source: toolbox-poisson}
    examples: [{expect: {roughness: 0.259 mm, C: 130, n: 0.013}}]

  asphalted-cast-iron:
    name: Asphalted cast iron
    source: binder-1973
    material_family: iron
    roughness: 0.0004 ft
    youngs_modulus: {value: 130 GPa, source: engineers-data-handbook}
    poisson_ratio: {value: 0.211, source: toolbox-poisson}
    manning_n: {value: 0.013, range: [0.010, 0.014], source: chow-1959}
    examples: [{expect: {roughness: 0.122 mm}}]

  old-cast-iron:
    name: Cast iron, used and corroded
    aliases: [cast-iron-old, cast-iron-corroded]
    source: idelchik-roughness
    material_family: iron
    roughness:
      value: 1.2 mm
      range: [1 mm, 1.5 mm]
      assumption: The source gives a range of roughness. We take its geometric mean, as f follows its logarithm.
    hazen_williams_c: {value: 100, source: notes-pipe-friction}
    manning_n:
      value: 0.025
      source: notes-pipe-friction
      range: [0.015, 0.035]
      assumption: The source gives a range of n. We take its middle, as typical.
    youngs_modulus: {value: 130 GPa, source: engineers-data-handbook}
    poisson_ratio: {value: 0.211, source: toolbox-poisson}
    examples: [{expect: {roughness: 1200 um}}]

  cast-iron-heavy-deposits:
    name: Cast iron, with substantial deposits
    source: idelchik-roughness
    material_family: iron
    roughness:
      value: 2.8 mm
      range: [2 mm, 4 mm]
      assumption: The source gives a range of roughness. We take its geometric mean, as f follows its logarithm.
    youngs_modulus: {value: 130 GPa, source: engineers-data-handbook}
    poisson_ratio: {value: 0.211, source: toolbox-poisson}
    examples: [{expect: {roughness: 2800 um}}]

  cast-iron-severely-corroded:
    name: Cast iron, severely corroded
    source: idelchik-roughness
    material_family: iron
    roughness: {value: 3 mm, assumption: The source gives only an upper limit of roughness. We take that limit.}
    youngs_modulus: {value: 130 GPa, source: engineers-data-handbook}
    poisson_ratio: {value: 0.211, source: toolbox-poisson}
    examples: [{expect: {roughness: 3000 um}}]

  cast-iron-cleaned:
    name: Cast iron, cleaned after long use
    source: idelchik-roughness
    material_family: iron
    roughness:
      value: 0.67 mm
      range: [0.3 mm, 1.5 mm]
      assumption: The source gives a range of roughness. We take its geometric mean, as f follows its logarithm.
    youngs_modulus: {value: 130 GPa, source: engineers-data-handbook}
    poisson_ratio: {value: 0.211, source: toolbox-poisson}
    examples: [{expect: {roughness: 670 um}}]

  ductile-iron:
    name: Ductile iron, cement lined
    aliases: [ductile-iron-cement-lined]
    source: modelica-roughness
    material_family: iron
    notes: >-
      The roughness is the source's for mortar-lined steel, since the lining is the wetted surface. For bare pipe, name
      ductile-iron-unlined.
    roughness: {value: 0.1 mm, assumption: The ductile iron is taken to have a cement mortar lining of average finish.}
    hazen_williams_c: {value: 140, source: notes-pipe-friction}
    manning_n: {value: 0.011, source: notes-pipe-friction}
    youngs_modulus: {value: 24000 ksi, source: pipe-stiffness-article}
    poisson_ratio:
      value: 0.285
      range: [0.26, 0.31]
      source: toolbox-poisson
      assumption: The source gives a range of Poisson's ratio. We take its middle, as typical.
    examples: [{expect: {roughness: 100 um, C: 140, n: 0.011}}]

  ductile-iron-unlined:
    name: Ductile iron, unlined
    source: hydraulic-institute-data
    material_family: iron
    notes: The source's tables of ductile iron pipe use its roughness for uncoated cast iron.
    roughness: 0.00085 ft
    youngs_modulus: {value: 24000 ksi, source: pipe-stiffness-article}
    poisson_ratio:
      value: 0.285
      range: [0.26, 0.31]
      source: toolbox-poisson
      assumption: The source gives a range of Poisson's ratio. We take its middle, as typical.
    examples: [{expect: {roughness: 0.259 mm}}]

  wrought-iron:
    name: Wrought iron
    source: binder-1973
    material_family: steel
    notes: The notes round it to 0.046 mm.
    roughness: {value: 0.00015 ft, range: [0.045 mm, 0.09 mm], range_source: toolbox-roughness}
    manning_n: {value: 0.014, range: [0.012, 0.015], source: chow-1959}
    examples: [{expect: {roughness: 0.0457 mm}}]

  tuberculated-main:
    name: Water main with tuberculation
    source: hydraulic-institute-data
    roughness: 1.2 mm
    examples: [{expect: {roughness: 1200 um}}]
