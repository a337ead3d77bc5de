# The other forms of the head-loss laws are chosen in the same order as the laws themselves.
format_version: 1
preferences:
  given-hazen-williams-gradient:
    for: hydraulic_gradient
    when_given: [hazen_williams_c]
    unless_given: [friction_factor, fanning_friction_factor, roughness, relative_roughness]
    prefer: [hazen-williams-gradient]
    because: the case gives C, which belongs to this law
    source: own-judgement
  given-manning-gradient:
    for: hydraulic_gradient
    when_given: [manning_n]
    unless_given: [friction_factor, fanning_friction_factor, roughness, relative_roughness]
    prefer: [manning-gradient]
    because: the case gives n, which belongs to this law
    source: own-judgement
  given-chezy-gradient:
    for: hydraulic_gradient
    when_given: [chezy_c]
    unless_given: [friction_factor, fanning_friction_factor, roughness, relative_roughness]
    prefer: [chezy-gradient]
    because: the case gives Chézy's coefficient, which belongs to this law
    source: own-judgement
  gradient-default:
    for: hydraulic_gradient
    prefer: [darcy-weisbach-gradient]
    because: it holds for any fluid and any regime
    source: notes-pipe-friction
  gradient-empirical:
    for: hydraulic_gradient
    prefer: [hazen-williams-gradient, manning-gradient, chezy-gradient]
    because: an empirical formula serves where Darcy-Weisbach cannot be used
    source: own-judgement
  given-manning-as-chezy:
    for: equivalent_chezy_c
    when_given: [manning_n]
    unless_given: [friction_factor, fanning_friction_factor, roughness, relative_roughness]
    prefer: [manning-as-chezy]
    because: the case gives n, which belongs to this law
    source: own-judgement
  chezy-default:
    for: equivalent_chezy_c
    prefer: [darcy-as-chezy, manning-as-chezy]
    because: the friction factor allows for viscosity, and Manning's n serves where it is not known
    source: own-judgement
