# When a fluid may be treated as one phase of constant density.
format_version: 1
sources:
  gas-pressure-limit:
    name: Crane, limit for gases
    published: Crane Co., Technical Paper 410.
    read: As quoted at http://www.flowoffluids.com/software/compressible-gases.aspx. The paper itself was not consulted.
  gas-mach-limit:
    name: Levenspiel, limit for gases
    published: O. Levenspiel, "Compressible Flow of Gases", Plenum Chemical Engineering Series.
    read: The chapter's abstract, https://rd.springer.com/chapter/10.1007/978-1-4899-0104-0_3

methods:
  phase-from-density:
    name: Phase, judged from the density
    formula: 'phase = "gas" if rho < 100 kg/m^3 else "liquid"'
    assumption: The phase is not stated. A fluid lighter than 100 kg/m³ is taken as a gas, and any other as a liquid.
    source: own-judgement
    notes: State `phase` for liquid hydrogen, which is lighter, and for a gas compressed beyond it.
    examples:
      - {given: {rho: 1.225 kg/m^3}, expect: {phase: gas}}
      - {given: {rho: 680 kg/m^3}, expect: {phase: liquid}}

checks:
  gas-mach-number:
    name: Gas slow enough to be incompressible
    applies_to: [pipe, fitting, question]
    when: phase == "gas"
    require: Ma <= 0.3
    message: The gas is compressible at this speed, so this result does not hold. Use a larger bore.
    source: gas-mach-limit
  gas-pressure-drop:
    name: Gas loses little of its pressure
    applies_to: [line, network, question]
    when: phase == "gas"
    require: Delta_p <= 0.1 * p_fa
    message: >-
      The gas expands too much for one density to serve, so this result does not hold. Check the fluid's `pressure`, or
      split the line into shorter ones, each at its own pressure.
    source: gas-pressure-limit
  gas-pressure-at-point:
    name: Gas near the pressure of its properties
    applies_to: [point, question]
    when: phase == "gas"
    require: p_abs >= 0.9 * p_fa and p_abs <= 1.1 * p_fa
    message: >-
      The gas's density was taken at another pressure than the one here, so this result does not hold. Give the fluid
      the line's inlet `pressure`.
    source: own-judgement
    notes: The limit on the pressure drop, applied to the pressure at which the properties are taken.
  gas-flow-is-actual:
    name: The gas's flow is taken as actual
    applies_to: [line, question]
    if_given: [flow]
    when: phase == "gas" and flow_basis == "unstated"
    require: 0.8 * p_atm <= p_fa <= 1.2 * p_atm
    severity: warn
    message: >-
      At that pressure, {Q} is {q_m}. If it is free air or a standard flow, as a compressor's is, the actual flow is
      about {Q_free}. Give the mass flow, or write `flow_basis: actual` under `fluid`.
    source: own-judgement
  gas-demand-is-actual:
    name: The gas's demands are taken as actual
    applies_to: [point]
    when: phase == "gas" and flow_basis == "unstated" and abs(Q_dem) > 0
    require: 0.8 * p_atm <= p_fa <= 1.2 * p_atm
    severity: warn
    message: >-
      If {Q_dem} is free air or a standard flow, the actual flow is about {r_free} of it. Give actual flows, and write
      `flow_basis: actual` under `fluid`.
    source: own-judgement
  gas-not-rarefied:
    name: Gas dense enough to be a continuum
    when: phase == "gas"
    require: Ma <= 0.01 * Re
    severity: warn
    message: So thin a gas slips along the wall, and loses less than is calculated. Use a method for vacuum lines.
    source: own-judgement
    notes: The Knudsen number is about 1.5 Ma / Re. At this limit, slip adds about a tenth to a laminar flow.
  gas-buoyancy:
    name: Gas line at the datum
    applies_to: [point]
    when: phase == "gas"
    require: z == 0 m
    severity: warn
    message: >-
      Every gauge pressure here is measured from one atmospheric pressure. The real one falls by about 12 Pa for each
      metre of height, which matters if a gas line near that pressure rises or falls.
    source: own-judgement

  liquid-at-stated-pressure:
    name: Liquid at its stated pressure
    applies_to: [fluid]
    when: phase == "liquid" and p_v > 0 and not (p_f == 0)
    require: p_fa >= p_v
    message: The fluid is a vapour at this temperature and pressure, so the liquid's properties do not hold.
    source: definition
  liquid-at-atmospheric-pressure:
    name: Liquid at atmospheric pressure
    applies_to: [fluid]
    when: phase == "liquid" and p_f == 0
    require: p_atm >= p_v
    severity: warn
    message: >-
      The fluid is taken as a liquid, but it would boil in the open. The result holds only under pressure, so give the
      fluid's `pressure`. For a vapour, give its own density and viscosity, or name it under `coolprop`.
    source: definition
  near-saturation:
    name: Fluid close to saturation
    applies_to: [fluid]
    when: p_saturation > 0
    require: abs(p_fa - p_saturation) >= 0.05 * p_saturation or abs(p_fa - p_saturation) <= 0.001 * p_saturation
    severity: warn
    message: >-
      It is taken as a {phase}, but a small change of pressure or temperature would change its phase. Check both, and
      whether the pressure is gauge. For a saturated liquid or vapour, write `pressure: saturated` with its `phase`.
      Two-phase flow is not covered.
    source: own-judgement
    notes: Five per cent of the pressure is 1 to 2 K for most fluids. A fluid at saturation was put there on purpose.
