# The units and constants of EPANET's input format. EPANET works in feet and ft3/s with rounded factors, and a model's
# results carry them. Every quantity here is the format's own, so no ordinary case can choose one of these methods.
format_version: 1
sources:
  epanet-source:
    name: EPANET 2.3.5
    published: L. A. Rossman, US Environmental Protection Agency; maintained by Open Water Analytics.
    read: >-
      The source of EPANET 2.3.5 (types.h, input1.c, hydcoeffs.c, hydraul.c, validate.c, leakage.c) and its
      description of the input file (toolkit-input.dox).

quantities:
  epanet_flow_units:
    name: Flow units of an EPANET file
    symbol: flow_units
    choices: [cfs, gpm, mgd, imgd, afd, lps, lpm, mld, cmh, cmd, cms]
  epanet_pressure_units:
    {name: Pressure units of an EPANET file, symbol: pressure_units, choices: [psi, kpa, bar, meters, feet]}
  epanet_system: {name: Unit system of an EPANET file, symbol: unit_system, choices: [us, si]}
  epanet_flow_unit: {name: One unit of flow in an EPANET file, symbol: Q_unit, unit: m^3/s}
  epanet_pressure_unit: {name: Head of one unit of pressure in an EPANET file, symbol: h_unit, unit: m}
  epanet_length_unit: {name: One unit of length in an EPANET file, symbol: L_unit, unit: m}
  epanet_diameter_unit: {name: One unit of bore in an EPANET file, symbol: D_unit, unit: m}
  epanet_roughness_unit: {name: One unit of roughness in an EPANET file, symbol: epsilon_unit, unit: m}
  epanet_power_unit: {name: One unit of power in an EPANET file, symbol: P_unit, unit: W}
  epanet_viscosity_option: {name: VISCOSITY option of an EPANET file, symbol: nu_opt, must_be: positive}
  epanet_viscosity: {name: Kinematic viscosity in an EPANET file, symbol: nu_ep, unit: m^2/s, must_be: positive}
  epanet_head_margin:
    {name: Head within which EPANET leaves a status as it is, symbol: h_tol, unit: m, default: 0.0005 ft, source: epanet-source}
  epanet_flow_margin:
    {name: Reverse flow that EPANET overlooks, symbol: Q_tol, unit: m^3/s, default: 0.0001 ft^3/s, source: epanet-source}

methods:
  epanet-unit-system:
    name: EPANET's unit system
    formula: >-
      unit_system = "us" if flow_units == "cfs" or flow_units == "gpm" or flow_units == "mgd" or flow_units == "imgd"
      or flow_units == "afd" else "si"
    definition: true
    source: epanet-source
    examples:
      - {given: {flow_units: imgd}, expect: {unit_system: us}}
      - {given: {flow_units: cmh}, expect: {unit_system: si}}

  epanet-flow-unit:
    name: EPANET's unit of flow
    formula: Q_unit = 1 ft^3/s / N_cfs
    where:
      N_cfs:
        means: the number of the file's units in 1 ft³/s
        formula: >-
          1 if flow_units == "cfs" else 448.831 if flow_units == "gpm" else 0.64632 if flow_units == "mgd"
          else 0.5382 if flow_units == "imgd" else 1.9837 if flow_units == "afd" else 28.317 if flow_units == "lps"
          else 1699.0 if flow_units == "lpm" else 2.4466 if flow_units == "mld" else 101.94 if flow_units == "cmh"
          else 2446.6 if flow_units == "cmd" else 0.028317
    definition: true
    source: epanet-source
    notes: The factors are rounded. That for acre-feet a day is the furthest from exact, by 0.012 %.
    examples:
      - {given: {flow_units: gpm}, expect: {Q_unit: 1 gpm}, within: 0.001 %}
      - {given: {flow_units: cmh}, expect: {Q_unit: 1 m^3/h}, within: 0.001 %}
      - {given: {flow_units: afd}, expect: {Q_unit: 1 acre_foot/day}, within: 0.012 %}

  epanet-pressure-unit:
    name: EPANET's unit of pressure
    formula: >-
      h_unit = 1 m if pressure_units == "meters" else 1 ft if pressure_units == "feet"
      else 1 ft / (0.4333 * SG * N_psi)
    where:
      N_psi:
        means: the number of the file's units in 1 psi
        formula: 6.895 if pressure_units == "kpa" else 0.068948 if pressure_units == "bar" else 1
    definition: true
    source: epanet-source
    notes: Metres and feet are heads of the fluid itself, whatever its specific gravity.
    examples:
      - {given: {pressure_units: psi, SG: 1}, expect: {h_unit: 2.308 ft}}
      - {given: {pressure_units: bar, SG: 0.8}, expect: {h_unit: 12.75 m}}

  epanet-length-unit:
    name: EPANET's unit of length
    formula: L_unit = 1 m if unit_system == "si" else 1 ft
    definition: true
    source: epanet-source
    examples:
      - {given: {unit_system: us}, expect: {L_unit: 0.3048 m}}

  epanet-diameter-unit:
    name: EPANET's unit of bore
    formula: D_unit = 1 mm if unit_system == "si" else 1 in
    definition: true
    source: epanet-source
    examples:
      - {given: {unit_system: us}, expect: {D_unit: 25.4 mm}}

  epanet-roughness-unit:
    name: EPANET's unit of roughness
    formula: epsilon_unit = L_unit / 1000
    definition: true
    source: epanet-source
    examples:
      - {given: {unit_system: us}, expect: {epsilon_unit: 0.3048 mm}}

  epanet-power-unit:
    name: EPANET's unit of power
    formula: P_unit = 1 hp / 0.7457 if unit_system == "si" else 1 hp
    definition: true
    source: epanet-source
    examples:
      - {given: {unit_system: si}, expect: {P_unit: 1 kW}, within: 0.001 %}

  epanet-viscosity:
    name: EPANET's viscosity
    formula: nu_ep = nu_opt * 1.1e-5 ft^2/s if nu_opt > 0.001 else nu_opt * L_unit^2 / (1 s)
    definition: true
    source: epanet-source
    notes: The option is a multiple of water's viscosity, unless it is so small that it must be the viscosity itself.
    examples:
      - {given: {nu_opt: 1, unit_system: si}, expect: {nu_ep: 1.022 cSt}}
      - {given: {nu_opt: 1.3e-6, unit_system: si}, expect: {nu_ep: 1.3 cSt}}
