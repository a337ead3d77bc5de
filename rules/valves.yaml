# Where a valve's or an orifice's loss stops following the square of the flow, and what a typed loss may mean.
format_version: 1
checks:
  valve-choking:
    name: Liquid does not choke
    applies_to: [fitting, question]
    when: F_L > 0 and phase == "liquid"
    require: Delta_p_m <= Delta_p_ch
    message: >-
      The liquid chokes at a loss of {Delta_p_ch}, and more loss brings no more flow, so this result does not hold. Size
      the valve on that loss, raise the pressure after it, or split the loss between two valves.
    source: isa-75-01
  valve-may-choke:
    name: The liquid may choke or flash
    applies_to: [fitting, valve, question]
    when: phase == "liquid" and Delta_p_m > N * 10 kPa and choking_data == "pressure"
    require: Delta_p_m <= Delta_p_ch
    severity: warn
    message: >-
      With {p_in} at the inlet, a globe valve chokes at a loss of {Delta_p_globe}, and most others sooner. This
      one's FL is estimated as {F_Lu}. A choked valve cavitates, and passes less than is calculated here. Check the
      maker's `fl`, or raise the pressure after it.
    source: own-judgement
    notes: Smaller losses than 10 kPa are left to the checks on points, since an elevation may only be an estimate.
  valve-needs-pressure:
    name: Choking is not checked
    applies_to: [fitting, question]
    when: phase == "liquid" and Delta_p_m > N * p_atm and choking_data == "none"
    require: Delta_p_m <= Delta_p_ch
    severity: warn
    message: >-
      The loss is more than the fluid's absolute pressure. With its outlet at atmospheric pressure and an estimated FL
      of {F_Lu}, the valve would choke at {Delta_p_ch}. Give the fluid's `pressure` at the inlet, and the maker's `fl`.
    source: own-judgement
  valve-may-cavitate:
    name: The valve may cavitate
    applies_to: [fitting, question]
    when: phase == "liquid" and Delta_p_m > N * 10 kPa and choking_data == "pressure" and Delta_p_m <= Delta_p_ch
    require: Delta_p_m <= Delta_p_ball
    severity: note
    message: Cavitation starts before choking, and a ball valve would choke at {Delta_p_ball}. Check the maker's `fl`.
    source: own-judgement
  valve-outlet-liquid:
    name: Liquid at the fitting's outlet
    applies_to: [question]
    when: phase == "liquid" and p_out <= p_in
    require: p_out + p_atm >= p_boil
    message: >-
      From {p_in} at the inlet, this loss would take the liquid below its vapour pressure, so this result does not
      hold. Check the loss, or give the `inlet_pressure`.
    source: definition
  fl-possible:
    name: Recovery factor is possible
    applies_to: [fitting, question]
    when: F_L > 1
    require: F_L <= 1
    message: FL cannot pass 1. Write 0.9 or 90 %.
    source: definition

  gas-through-fitting:
    name: Gas loses little of its pressure in a fitting
    applies_to: [fitting, valve, question]
    when: phase == "gas" and Delta_p_m > 0.1 * p_fa
    require: Delta_p_m <= 0.1 * p_fa
    message: >-
      The loss is calculated as for a liquid, but the gas expands and passes less, so this result does not hold. A globe
      valve chokes at a loss of about {Delta_p_gas}, and a ball valve sooner. Check the fluid's `pressure`, or use the
      maker's sizing for gases.
    source: gas-pressure-limit
  gas-expands-in-fitting:
    name: The gas expands in the fitting
    applies_to: [fitting, question]
    when: phase == "gas" and N * 0.04 * p_fa < Delta_p_m <= 0.1 * p_fa
    require: Delta_p_m <= N * 0.04 * p_fa
    severity: warn
    message: >-
      The loss is calculated as for a liquid. A globe valve passes 2 to 5 % less gas at this loss, and a ball valve less
      still. Allow for that, or use the maker's sizing for gases.
    source: own-judgement
    notes: ISA-75.01.01's expansion factor is 1 - x / (3 xT) for air. At an xT of 0.7 it is 0.98 at this limit.
  gas-pressure-at-inlet:
    name: Gas at the pressure of the inlet
    applies_to: [question]
    if_given: [inlet_pressure]
    when: phase == "gas"
    require: p_in + p_atm >= 0.9 * p_fa and p_in + p_atm <= 1.1 * p_fa
    message: >-
      The gas's density was taken at another pressure than the inlet's, so this result does not hold. Give the fluid
      that `pressure`.
    source: own-judgement

  viscous-valve:
    name: Kv on a viscous liquid
    applies_to: [fitting, question]
    when: K_v > 0
    require: Re_valve >= 5000
    severity: warn
    message: Kv and Cv are measured in turbulent flow, so they understate this loss. Ask the maker for a correction.
    source: own-judgement
    notes: ISA-75.01.01 corrects below 10000, but at first by only a few per cent.

  meter-or-loss:
    name: The pressure is taken as the orifice's permanent loss
    applies_to: [question]
    if_given: [local_pressure_drop, local_loss, outlet_pressure]
    require: Q_taps >= 0.99 * Q
    severity: warn
    message: >-
      If it is a meter's reading across the taps, this plate passes about {Q_taps}, not {Q}. Give a reading as
      `differential_pressure`, with the `discharge_coefficient`. Give a loss as `permanent_loss`.
    source: iso-5167-2-loss
  viscous-meter:
    name: Discharge coefficient at a low Reynolds number
    applies_to: [question]
    if_given: [differential_pressure]
    if_asked: [differential_pressure]
    require: Re >= 4000
    severity: warn
    message: A meter's usual coefficient is for turbulent flow. Unless this one is for this Re, the flow is wrong.
    source: own-judgement
  gas-in-meter:
    name: The gas expands in the meter
    applies_to: [question]
    if_given: [differential_pressure]
    if_asked: [differential_pressure]
    when: phase == "gas"
    require: Delta_p_taps <= 0.04 * p_fa
    severity: warn
    message: >-
      The gas is taken at one density, which overstates its flow. Multiply the `discharge_coefficient` by the
      expansibility of ISO 5167, or check the fluid's `pressure`.
    source: own-judgement
    notes: At this limit, the expansibility is about 0.99.
