# How far a centrifugal pump falls short of its water curves on a viscous liquid. It serves a warning only.
format_version: 1
sources:
  hi-9-6-7:
    name: ANSI/HI 9.6.7
    published: Hydraulic Institute, ANSI/HI 9.6.7, Effects of Liquid Viscosity on Rotodynamic Pump Performance.
    read: >-
      The formulas in pump_correction_tools.py of github.com/Gustavo-Dagostini/Pump_Correction_Final_Project. The limits
      of 40 and 4.3 cSt at http://kb.eng-software.com/questions/134. The standard itself was not consulted.

quantities:
  viscosity_parameter: {name: Viscosity parameter of the pump, symbol: B_visc, must_be: positive}
  viscous_head_factor:
    {name: Share of the head and flow on water, symbol: C_head, display: {SI: '%', US: '%'}, must_be: positive}
  viscous_efficiency_factor:
    {name: Share of the efficiency on water, symbol: C_eff, display: {SI: '%', US: '%'}, must_be: positive}

methods:
  viscosity-parameter-of-each-pump:
    name: From the duty of each pump
    formula: B_visc = 2.8 * sqrt(nu) / (Q_u^0.25 * H_p^0.125)
    units: {nu: cSt, Q_u: m^3/h, H_p: m}
    valid: ['phase == "liquid"']
    source: hi-9-6-7
    notes: The standard's estimate for a pump whose speed is not known. It takes the duty as the best efficiency.
    examples:
      - {given: {nu: 120 cSt, Q_u: 100 m^3/h, H_p: 70 m}, expect: {B_visc: 5.70}, source: hi-9-6-7}
  viscosity-parameter-of-duty:
    name: From the flow and the head
    formula: B_visc = 2.8 * sqrt(nu / (1 cSt)) / ((Q / (1 m^3/h))^0.25 * (H_duty / (1 m))^0.125)
    where:
      H_duty: {formula: P_h / (rho * g * Q), means: the pump's head}
    valid: ['phase == "liquid"']
    source: hi-9-6-7
    examples:
      - {given: {nu: 120 cSt, Q: 100 m^3/h, H_p: 70 m, rho: 900 kg/m^3}, expect: {B_visc: 5.70}, source: hi-9-6-7}
  viscosity-parameter-of-flow:
    name: From the flow, with a usual head
    formula: B_visc = 2.8 * sqrt(nu) / (Q^0.25 * 30^0.125)
    units: {nu: cSt, Q: m^3/h}
    valid: ['phase == "liquid"']
    source: own-judgement
    notes: A suction line has no head. 30 m stands in, since three times as much would change the result by only 13 %.
    examples:
      - {given: {nu: 100 cSt, Q: 81 m^3/h}, expect: {B_visc: 6.101}}
  viscous-head-factor:
    name: Head and flow on a viscous liquid
    formula: C_head = exp(-0.165 * log10(min(B_visc, 40))^3.15)
    valid: [B_visc > 1]
    source: hi-9-6-7
    notes: The standard stops at 40. Beyond that, this is the most that can be expected.
    examples:
      - {given: {B_visc: 5.52}, expect: {C_head: 0.938}, source: hi-9-6-7}
  viscous-efficiency-factor:
    name: Efficiency on a viscous liquid
    formula: C_eff = b^(-0.0547 * b^0.69)
    where:
      b: min(B_visc, 40)
    valid: [B_visc > 1]
    source: hi-9-6-7
    examples:
      - {given: {B_visc: 5.52}, expect: {C_eff: 0.738}, source: hi-9-6-7}
