# Where standard practice leaves a method's published range. The calculation then warns, and is not refused.
format_version: 1
tolerances:
  hazen-williams-in-practice:
    methods: [hazen-williams, hazen-williams-us, hazen-williams-gradient, hazen-williams-us-gradient]
    limits_on: [hydraulic_diameter, velocity, temperature, reynolds]
    provided:
      - {when: Re > 2000, means: the flow is not laminar, source: own-judgement}
      - {when: T <= 40 degC, means: the water is not hot, source: own-judgement}
    because: that is standard practice in water supply and sprinkler design
    compare_with: darcy-weisbach
    supposing: {roughness: hazen_williams_roughness}
    source: own-judgement
  manning-in-practice:
    methods: [manning, manning-us, manning-gradient, manning-us-gradient, manning-as-chezy]
    limits_on: [k_n_plus]
    because: that is standard practice in sewer and culvert design
    compare_with: darcy-weisbach
    supposing: {roughness: manning_roughness}
    source: own-judgement
