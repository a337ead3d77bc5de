# Drawn tube, plastics and other smooth pipe.
format_version: 1
materials:
  smooth:
    name: Hydraulically smooth pipe
    aliases: [hydraulically-smooth]
    source: definition
    roughness: 0 mm
    examples: [{expect: {roughness: 0 mm}}]

  drawn-tubing:
    name: Drawn tubing
    aliases: [drawn-tube]
    source: hydraulic-institute-data
    roughness: 0.00152 mm
    examples: [{expect: {roughness: 0.000005 ft}, within: 0.3 %}]

  copper:
    name: Drawn copper
    source: binder-1973
    material_family: copper
    notes: Idelchik gives 0.0015 to 0.01 mm for seamless copper, brass, lead and aluminium.
    roughness: {value: 0.000005 ft, range: [0.001 mm, 0.002 mm], range_source: toolbox-roughness}
    hazen_williams_c: {value: 150, source: notes-pipe-friction}
    manning_n: {value: 0.010, source: notes-pipe-friction}
    youngs_modulus: {value: 117 GPa, source: triton-constants}
    poisson_ratio: {value: 0.355, source: toolbox-poisson}
    examples: [{expect: {roughness: 0.001524 mm, C: 150, n: 0.010}}]

  brass:
    name: Drawn brass
    source: binder-1973
    roughness: {value: 0.000005 ft, range: [0.001 mm, 0.002 mm], range_source: toolbox-roughness}
    youngs_modulus: {value: 104 GPa, source: triton-constants}
    poisson_ratio: {value: 0.34, source: triton-constants}
    manning_n: {value: 0.010, range: [0.009, 0.013], source: chow-1959}
    examples: [{expect: {roughness: 0.001524 mm}}]

  aluminium:
    name: Aluminium tubing
    aliases: [aluminum]
    source: hydraulic-institute-data
    material_family: steel
    notes: The elastic constants are those of alloy 6061-T6.
    roughness: {value: 0.0015 mm, range: [0.001 mm, 0.002 mm], range_source: toolbox-roughness}
    hazen_williams_c: {value: 150, source: notes-pipe-friction}
    manning_n: {value: 0.010, source: notes-pipe-friction}
    youngs_modulus: {value: 72 GPa, source: triton-constants}
    poisson_ratio: {value: 0.33, source: triton-constants}
    examples: [{expect: {roughness: 1.5 um, C: 150}}]

  lead:
    name: Lead
    source: hydraulic-institute-data
    material_family: other
    notes: The fluids library has 0.00152 mm, the same figure less rounded.
    roughness: {value: 0.0015 mm, range: [0.001 mm, 0.002 mm], range_source: toolbox-roughness}
    examples: [{expect: {roughness: 1.5 um}}]

  glass:
    name: Glass
    source: hydraulic-institute-data
    material_family: other
    notes: Idelchik gives 0.0015 to 0.01 mm.
    roughness: 0.00152 mm
    manning_n: {value: 0.010, range: [0.009, 0.013], source: chow-1959}
    youngs_modulus: {value: 69 GPa, source: triton-constants}
    poisson_ratio: {value: 0.2, source: triton-constants}
    examples: [{expect: {roughness: 1.52 um}}]

  pvc:
    name: PVC
    aliases: [upvc, pvc-u]
    source: plastic-roughness
    material_family: pvc
    notes: The fluids library has no PVC, and its nearest match by name is a steel.
    roughness: {value: 0.0015 mm, range: [0.0015 mm, 0.007 mm]}
    hazen_williams_c:
      value: 150
      source: notes-pipe-friction
      range: [150, 160]
      assumption: The source gives a range of C. We take its lowest, which gives the greatest loss.
    manning_n: {value: 0.009, source: notes-pipe-friction}
    youngs_modulus:
      value: 400 ksi
      source: pipe-stiffness-article
      assumption: >-
        Young's modulus of the plastic is its short-term value at room temperature; it falls as the pipe warms.
    poisson_ratio: {value: 0.38, source: callister}
    examples: [{expect: {roughness: 1.5 um, C: 150, n: 0.009}}]

  pe:
    name: High-density polyethylene
    aliases: [hdpe, polyethylene, pe-hd, pe100]
    source: plastic-roughness
    material_family: polyethylene
    notes: The roughness leaves out the beads of butt-fused joints.
    roughness: {value: 0.0015 mm, range: [0.0015 mm, 0.007 mm]}
    hazen_williams_c:
      value: 150
      source: notes-pipe-friction
      range: [150, 160]
      assumption: We take the table's row for extremely smooth pipes, which names only PVC, at its lowest C.
    manning_n:
      value: 0.009
      source: notes-pipe-friction
      assumption: We take the table's row for extremely smooth pipes, which names only PVC.
    youngs_modulus:
      value: 1.08 GPa
      source: callister
      assumption: >-
        Young's modulus of the plastic is its short-term value at room temperature; it falls as the pipe warms.
    poisson_ratio: {value: 0.4, source: triton-constants}
    examples: [{expect: {roughness: 1.5 um, C: 150}}]

  plastic:
    name: Smooth plastic
    aliases: [cpvc, polypropylene, pp, abs]
    source: plastic-roughness
    material_family: plastic
    notes: For extruded pipe with a plain bore, not corrugated pipe. The elastic constants depend on the polymer.
    roughness: {value: 0.0015 mm, range: [0.0015 mm, 0.007 mm]}
    examples: [{expect: {roughness: 1.5 um}}]

  cross-linked-polyethylene:
    name: Cross-linked polyethylene (PEX)
    aliases: [pex]
    source: plastic-roughness
    material_family: pex
    roughness: {value: 0.0015 mm, range: [0.0015 mm, 0.007 mm]}
    examples: [{expect: {roughness: 1.5 um}}]

  fibreglass:
    name: Fibreglass
    aliases: [fiberglass, grp, frp]
    source: hydraulic-institute-data
    material_family: fibreglass
    notes: Farshad and Rieke measured 0.038 mm on the fibreglass lining of steel tubing.
    roughness: 0.005 mm
    examples: [{expect: {roughness: 5 um}}]

  rubber:
    name: Smooth rubber
    source: hydraulic-institute-data
    material_family: other
    roughness: 0.01 mm
    examples: [{expect: {roughness: 10 um}}]
