# Concrete, cement, clay and wood. A name with no condition means new, clean pipe.
format_version: 1
materials:
  concrete:
    name: Concrete
    source: binder-1973
    material_family: concrete
    notes: The notes give the same range. The fluids library lists its two ends as separate materials.
    roughness:
      value: 0.95 mm
      range: [0.3 mm, 3 mm]
      assumption: The source gives a range of roughness. We take its geometric mean, as f follows its logarithm.
    hazen_williams_c:
      value: 120
      source: notes-pipe-friction
      range: [120, 140]
      assumption: The source gives a range of C. We take its lowest, which gives the greatest loss.
    manning_n:
      value: 0.0125
      source: notes-pipe-friction
      range: [0.011, 0.014]
      assumption: The source gives a range of n. We take its middle, as typical.
    youngs_modulus:
      value: 31 GPa
      source: triton-constants
      assumption: Young's modulus is that of plain concrete in compression, with no reinforcement.
    poisson_ratio: {value: 0.15, source: triton-constants}
    examples: [{expect: {roughness: 950 um, C: 120}}]

  concrete-smooth:
    name: Concrete, new, plastered and with smoothed joints
    source: idelchik-roughness
    material_family: concrete
    roughness:
      value: 0.087 mm
      range: [0.05 mm, 0.15 mm]
      assumption: The source gives a range of roughness. We take its geometric mean, as f follows its logarithm.
    examples: [{expect: {roughness: 87 um}}]

  reinforced-concrete:
    name: Reinforced concrete pipe, new
    source: idelchik-roughness
    material_family: concrete
    roughness:
      value: 0.29 mm
      range: [0.25 mm, 0.34 mm]
      assumption: The source gives a range of roughness. We take its geometric mean, as f follows its logarithm.
    examples: [{expect: {roughness: 290 um}}]

  concrete-used:
    name: Concrete, used, with no deposits
    source: idelchik-roughness
    material_family: concrete
    roughness:
      value: 0.42 mm
      range: [0.3 mm, 0.6 mm]
      assumption: The source gives a range of roughness. We take its geometric mean, as f follows its logarithm.
    examples: [{expect: {roughness: 420 um}}]

  concrete-old:
    name: Concrete, old, overgrown and with deposits
    aliases: [old-concrete]
    source: idelchik-roughness
    material_family: concrete
    roughness:
      value: 2 mm
      range: [1 mm, 4 mm]
      assumption: The source gives a range of roughness. We take its geometric mean, as f follows its logarithm.
    examples: [{expect: {roughness: 2000 um}}]

  sprayed-concrete:
    name: Sprayed concrete, not smoothed
    aliases: [shotcrete]
    source: idelchik-roughness
    material_family: concrete
    roughness:
      value: 4.2 mm
      range: [3 mm, 6 mm]
      assumption: The source gives a range of roughness. We take its geometric mean, as f follows its logarithm.
    examples: [{expect: {roughness: 4200 um}}]

  cement-smoothed:
    name: Cement pipe, smoothed
    source: idelchik-roughness
    material_family: concrete
    roughness:
      value: 0.49 mm
      range: [0.3 mm, 0.8 mm]
      assumption: The source gives a range of roughness. We take its geometric mean, as f follows its logarithm.
    examples: [{expect: {roughness: 490 um}}]

  cement-unfinished:
    name: Cement pipe, unfinished
    source: idelchik-roughness
    material_family: concrete
    roughness:
      value: 1.4 mm
      range: [1 mm, 2 mm]
      assumption: The source gives a range of roughness. We take its geometric mean, as f follows its logarithm.
    examples: [{expect: {roughness: 1400 um}}]

  asbestos-cement:
    name: Asbestos cement, new
    source: idelchik-roughness
    material_family: concrete
    roughness:
      value: 0.071 mm
      range: [0.05 mm, 0.1 mm]
      assumption: The source gives a range of roughness. We take its geometric mean, as f follows its logarithm.
    hazen_williams_c: {value: 140, source: notes-pipe-friction}
    manning_n: {value: 0.011, source: notes-pipe-friction}
    examples: [{expect: {roughness: 71 um}}]

  vitrified-clay:
    name: Vitrified clay
    aliases: [clay]
    source: idelchik-roughness
    material_family: clay
    notes: The roughness is the source's for salt-glazed ceramic. The notes give no C.
    roughness: 1.4 mm
    manning_n:
      value: 0.012
      source: notes-pipe-friction
      range: [0.011, 0.013]
      assumption: The source gives a range of n. We take its middle, as typical.
    examples: [{expect: {roughness: 1400 um}}]

  wood:
    name: Wood
    source: notes-pipe-flow
    material_family: other
    notes: Idelchik has the same figure for well-dressed boards.
    roughness: 0.3 mm
    examples: [{expect: {roughness: 300 um}}]

  wood-stave:
    name: Wood stave
    source: binder-1973
    material_family: other
    notes: The fluids library lists the two ends of the range as separate materials.
    roughness:
      value: 0.4 mm
      range: [0.18 mm, 0.91 mm]
      assumption: The source gives a range of roughness. We take its geometric mean, as f follows its logarithm.
    manning_n: {value: 0.012, range: [0.010, 0.014], source: chow-1959}
    examples: [{expect: {roughness: 400 um}}]
