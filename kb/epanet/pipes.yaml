# EPANET's laws for pipes, with its constants. rules/epanet.yaml says which one a file uses.
format_version: 1
quantities:
  epanet_formula: {name: HEADLOSS option of an EPANET file, symbol: headloss_option, choices: [h-w, d-w, c-m]}
  epanet_roughness_column:
    name: What the roughness column of an EPANET file holds
    symbol: roughness_column
    choices: [hazen_williams_c, roughness, manning_n]
  epanet_median_c: {name: Median Hazen-Williams coefficient, symbol: C_med}
  epanet_friction_loss: {name: Friction loss, symbol: h_ep, unit: m, must_be: non-negative}
  epanet_minor_loss: {name: Minor loss, symbol: h_em, unit: m, must_be: non-negative}

methods:
  epanet-roughness-column:
    name: EPANET's roughness column
    formula: >-
      roughness_column = "hazen_williams_c" if headloss_option == "h-w"
      else "manning_n" if headloss_option == "c-m" else "roughness"
    definition: true
    source: epanet-source
    examples:
      - {given: {headloss_option: c-m}, expect: {roughness_column: manning_n}}

  epanet-hazen-williams:
    name: Hazen-Williams, as in EPANET
    formula: h_ep = r_HW * Q^1.852
    units: {h_ep: ft, Q: ft^3/s, L: ft, D: ft}
    where:
      r_HW: {formula: 4.727 * L / (C^1.852 * D^4.871), means: the pipe's resistance}
    restates: hazen-williams
    source: epanet-source
    examples:
      - given: {fluid: water, T: 60 degF, Q: 1 ft^3/s, C: 100, D: 12 in, L: 1000 ft}
        expect: {h_ep: 0.93451 ft}
        within: 0.001 %
        source: One pipe solved by EPANET 2.3.5

  epanet-darcy-weisbach:
    name: Darcy-Weisbach, as in EPANET
    formula: h_ep = f_ep * r_DW * Q^2
    where:
      r_DW: {formula: 8 * L / (pi^2 * 32.2 ft/s^2 * D^5), means: the pipe's resistance for a friction factor of 1}
      Re_ep: {formula: 4 * Q / (pi * D * nu), means: the Reynolds number}
      Y_2: epsilon / (3.7 * D) + 5.74 / 4000^0.9
      F_A: {formula: 0.25 / log10(Y_2)^2, means: the friction factor at Re = 4000}
      F_B: F_A * (2 - 0.00514215 / (Y_2 * (-2 * log10(Y_2))))
      X_1: 7 * F_A - F_B
      X_2: 0.128 - 17 * F_A + 2.5 * F_B
      X_3: -0.128 + 13 * F_A - 2 * F_B
      X_4: 0.032 - 3 * F_A + 0.5 * F_B
      R_t: Re_ep / 2000
      f_ep:
        means: the friction factor, which is laminar, then a cubic, then Swamee and Jain's
        formula: >-
          64 / Re_ep if Re_ep <= 2000 else X_1 + R_t * (X_2 + R_t * (X_3 + R_t * X_4)) if Re_ep < 4000
          else 0.25 / log10(epsilon / (3.7 * D) + 5.74 / Re_ep^0.9)^2
    valid:
      - when: Re <= 2000 or Re >= 5000
        means: the flow is laminar, or turbulent enough for Swamee and Jain's formula
        source: swamee-jain-1976
      - {when: Re <= 1e8, source: swamee-jain-1976}
      - {when: Re <= 2000 or epsilon_r <= 0.05, means: the wall is no rougher than the formula allows, source: swamee-jain-1976}
    source: epanet-source
    examples:
      - given: {Q: 1 ft^3/s, epsilon: 0.001 ft, D: 12 in, L: 1000 ft, nu: 1.1e-5 ft^2/s}
        expect: {h_ep: 0.555076 ft}
        within: 0.001 %
        source: One pipe solved by EPANET 2.3.5

  epanet-chezy-manning:
    name: Chézy-Manning, as in EPANET
    formula: h_ep = r_CM * Q^2
    units: {h_ep: ft, Q: ft^3/s, L: ft, D: ft}
    where:
      r_CM: {formula: L * (4 * n / (1.49 * pi * D^2))^2 / (D / 4)^1.333, means: the pipe's resistance}
    restates: manning
    source: epanet-source
    examples:
      - given: {Q: 10 ft^3/s, n: 0.013, D: 12 in, L: 1000 ft, nu: 1 cSt}
        expect: {h_ep: 78.3214 ft}
        within: 0.001 %
        source: One pipe solved by EPANET 2.3.5

  epanet-minor-loss:
    name: Minor loss, as in EPANET
    formula: h_em = r_K * Q^2
    units: {h_em: ft, Q: ft^3/s, D: ft}
    where:
      r_K: {formula: 0.02517 * K / D^4, means: the resistance of the fittings or the valve}
    definition: true
    source: epanet-source
    notes: K times the velocity head, with g = 32.2 ft/s². It serves pipes, open valves and throttle control valves.
    examples:
      - {given: {K: 2, Q: 1 ft^3/s, D: 12 in}, expect: {h_em: 0.05034 ft}}
