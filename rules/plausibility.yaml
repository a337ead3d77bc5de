# Inputs that are possible to type, but that no real fluid or pipe has. Most come from a wrong unit.
format_version: 1
checks:
  possible-density:
    name: Density is possible
    applies_to: [fluid]
    when: rho > 20000 kg/m^3
    require: rho <= 20000 kg/m^3
    message: No liquid is this dense. A specific gravity is a ratio to water, such as 0.85, and not a density.
    source: own-judgement
  usual-liquid-density:
    name: Usual density of a liquid
    applies_to: [fluid]
    when: phase == "liquid" and rho <= 20000 kg/m^3 and not (13000 kg/m^3 <= rho <= 13700 kg/m^3) and
      not (65 kg/m^3 <= rho <= 77 kg/m^3)
    require: 300 kg/m^3 <= rho <= 3200 kg/m^3
    severity: warn
    message: >-
      The fluid is taken as a liquid, but few liquids have this density. Check its unit. If it is a compressed gas,
      write `phase: gas`.
    source: own-judgement
    notes: Liquid methane is above the lower limit, and bromine below the upper. Mercury and hydrogen are excepted.
  usual-liquid-viscosity:
    name: Usual viscosity of a liquid
    applies_to: [fluid]
    when: phase == "liquid"
    require: 0.05 cSt <= nu <= 1e5 cSt
    severity: warn
    message: >-
      Few liquids have this viscosity, so check its unit: water has 1 cP, or 0.001 Pa·s. If the fluid is a gas, give
      its `density`, since a specific gravity is taken as relative to water.
    source: own-judgement
    notes: Mercury and liquefied gases have about 0.1 cSt. Little that is thicker than the upper limit is Newtonian.
  usual-gas-viscosity:
    name: Usual viscosity of a gas
    applies_to: [fluid]
    when: phase == "gas"
    require: 0.003 cP <= mu <= 0.15 cP
    severity: warn
    message: >-
      The fluid is taken as a gas of {rho}, but no common gas has this viscosity. Check the units of both: air has
      0.018 cP, and a liquid of 0.85 g/cm³ has 850 kg/m³.
    source: own-judgement
  usual-gas-density:
    name: Usual density of a gas
    applies_to: [fluid]
    when: phase == "gas" and rho > 100 kg/m^3
    require: rho <= p_fa / (5000 m^2/s^2)
    severity: warn
    message: >-
      No gas is this dense at this pressure. Give the fluid's `pressure`, or check its `phase`. Built-in water is always
      the liquid: for steam, write `coolprop: Water`.
    source: own-judgement
    notes: Pressure over density is 84000 m²/s² for air, and about 8000 m²/s² for a refrigerant near critical.

  sizes-of-the-material:
    name: The material and the table of sizes differ
    when: not (size_family == "steel-or-pvc" and (material_family == "steel" or material_family == "pvc")) and
      not (material_family == "plastic" and (size_family == "steel-or-pvc" or size_family == "pvc" or
      size_family == "polyethylene"))
    require: material_family == size_family
    severity: warn
    message: >-
      The bore of {D} is from a table for another material, and the loss goes with about its fifth power. Give this
      pipe's own `schedule` or `diameter`. List the tables with: pipeproof kb list pipe_sizes
    source: own-judgement
