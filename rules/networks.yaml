# The checks on a solved network.
format_version: 1
checks:
  network-continuity:
    name: Continuity at every junction
    applies_to: [network]
    require: r_cont <= max(1e-4 * Q_top, 1e-8 m^3/s)
    message: The flows do not balance, so this result does not hold.
    source: own-judgement
  network-energy:
    name: Energy along every open link
    applies_to: [network]
    require: r_head <= 1 mm
    message: A link's loss does not match the heads at its ends, so this result does not hold.
    source: own-judgement
  junction-under-vacuum:
    name: Junction below atmospheric pressure
    applies_to: [point]
    when: 'point_type == "junction" and Q_dem == 0 and phase == "liquid"'
    require: p >= 0
    severity: note
    message: The result needs the pipes to be primed and airtight here. An air valve would change it.
    source: own-judgement
  pressure-at-demand:
    name: Pressure where water is drawn
    applies_to: [point]
    when: 'point_type == "junction" and Q_dem > 0'
    require: p >= 0
    severity: warn
    message: The demand is imposed, but an open outlet cannot deliver it from below atmospheric pressure.
    source: definition
  usual-junction-pressure:
    name: Usual pressure in a network
    applies_to: [point]
    when: 'point_type == "junction" and phase == "liquid"'
    require: p <= p_src + 60 bar
    severity: warn
    message: >-
      Few networks hold so much. Check the levels, the elevations and the pumps. A pump of constant power gives any head
      at a small flow, so give it a curve.
    source: own-judgement
    notes: The highest pressure in the published models that we have solved is 35 bar.
  usual-network-loss:
    name: Usual loss in a network
    applies_to: [network]
    when: phase == "liquid"
    require: h_L <= 1000 m + p_src / (rho * g)
    severity: warn
    message: Few networks lose so much along one path. Check the levels, the bores and the demands.
    source: own-judgement
