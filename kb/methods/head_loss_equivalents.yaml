# One law's coefficient in terms of another's. These are conversions: they do not say whether either law applies.
format_version: 1
quantities:
  hazen_williams_friction_factor: {name: Darcy friction factor equivalent to Hazen-Williams, symbol: f_HW}
  manning_friction_factor: {name: Darcy friction factor equivalent to Manning, symbol: f_M}
  chezy_friction_factor: {name: Darcy friction factor equivalent to Chézy, symbol: f_C}
  equivalent_chezy_c:
    {name: Equivalent Chézy coefficient, symbol: C_eq, unit: m^0.5/s, display: {US: ft^0.5/s}, must_be: positive}
  hazen_williams_roughness:
    {name: Roughness equivalent to C, symbol: epsilon_HW, unit: m, display: {SI: mm, US: in}, must_be: non-negative}
  manning_roughness:
    {name: Roughness equivalent to n, symbol: epsilon_M, unit: m, display: {SI: mm, US: in}, must_be: non-negative}

methods:
  hazen-williams-as-darcy:
    name: Hazen-Williams as a Darcy friction factor
    formula: f_HW = (8 * g * R_h / V^2) * (V / (0.849 * C * R_h^0.63))^(1 / 0.54)
    units: {V: m/s, R_h: m, g: m/s^2}
    definition: true
    source: hazen-williams
    notes: >-
      With ν = 1 cSt it is close to 1061 / (C^1.85 D^0.015 Re^0.15). The lecture notes print 923.4, which is 13 % below
      their own Eq. 9.42.
    examples:
      - given: {V: 4.81002 m/s, D: 0.3 m, C: 110}
        expect: {f_HW: 0.021495}
        source: Problem 9-58 of the lecture notes "4-3 Pipe Frictions", whose loss is 12.678 m in 150 m with this C

  manning-as-darcy:
    name: Manning as a Darcy friction factor
    formula: f_M = 8 * g * n^2 / R_h^(1/3)
    units: {R_h: m, g: m/s^2}
    definition: true
    source: manning
    examples:
      - {given: {n: 0.01, D: 1 m}, expect: {f_M: 0.01244}, within: 0.2 %, source: notes-pipe-friction}

  hazen-williams-as-roughness:
    name: The roughness that C stands for
    formula: epsilon_HW = max(0, 3.7 * D_h * (10^(-1 / (2 * sqrt(f_1))) - 2.51 * nu / (D_h * sqrt(f_1))))
    units: {epsilon_HW: m, D_h: m, R_h: m, g: m/s^2, nu: m^2/s}
    where:
      f_1: {formula: 8 * g * R_h / (0.849 * C * R_h^0.63)^(1 / 0.54), means: the friction factor that C stands for at 1 m/s}
    definition: true
    source: own-judgement
    notes: >-
      With it, Colebrook-White and Hazen-Williams lose the same head at 1 m/s. That velocity is our choice. A C too high
      for any wall gives a smooth one.
    examples:
      - {given: {C: 120, D: 100 mm, nu: 1 cSt}, expect: {epsilon_HW: 0.312 mm}, source: separate-arithmetic}

  manning-as-roughness:
    name: The roughness that n stands for
    formula: epsilon_M = 3.7 * D_h * 10^(-1 / (2 * sqrt(f_M)))
    definition: true
    source: own-judgement
    notes: With it, the fully rough law and Manning lose the same head.
    examples:
      - {given: {n: 0.013, D: 300 mm}, expect: {epsilon_M: 1.68 mm}, source: separate-arithmetic}

  chezy-as-darcy:
    name: Chézy as a Darcy friction factor
    formula: f_C = 8 * g / C_z^2
    definition: true
    source: chezy
    examples:
      - {given: {C_z: 50 m^0.5/s}, expect: {f_C: 0.031381}}

  darcy-as-chezy:
    name: Chézy's coefficient from the friction factor
    formula: C_eq = sqrt(8 * g / f)
    restates: darcy-weisbach
    source: chezy
    examples:
      - {given: {f: 0.02}, expect: {C_eq: 62.631 m^0.5/s}}

  manning-as-chezy:
    name: Chézy's coefficient from Manning's
    formula: C_eq = R_h^(1/6) / n
    units: {C_eq: m^0.5/s, R_h: m}
    restates: manning
    source: manning
    examples:
      - {given: {n: 0.02, R_h: 1 m, Re: 1e6}, expect: {C_eq: 50 m^0.5/s}}
