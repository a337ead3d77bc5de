# Where standard practice leaves a method's published range. The calculation then warns, and is not refused.
format_version: 1
tolerances:
  hazen-williams-in-practice:
    methods: [hazen-williams, hazen-williams-us, hazen-williams-gradient, hazen-williams-us-gradient]
    limits_on: [hydraulic_diameter, velocity, temperature, reynolds, fluid]
    provided:
      - {when: Re > 2000, means: the flow is not laminar, where_known: true, source: own-judgement}
      - {when: 0 degC <= T <= 45 degC, means: the liquid is neither frozen nor hot, where_known: true, source: own-judgement}
      - when: 0.65 cSt <= nu <= 2 cSt
        means: the liquid is about as viscous as water up to 40 °C
        where_known: true
        source: own-judgement
      - {when: 950 kg/m^3 <= rho <= 1100 kg/m^3, means: it is about as dense as water, where_known: true, source: own-judgement}
    because: that is standard practice for water mains, fire systems and sewage mains
    compare_with: darcy-weisbach
    supposing: {roughness: hazen_williams_roughness}
    source: own-judgement
  manning-in-practice:
    methods: [manning, manning-us, manning-gradient, manning-us-gradient, manning-as-chezy]
    limits_on: [k_n_plus, reynolds]
    provided: [{when: Re >= 4000, means: the flow is turbulent, where_known: true, source: own-judgement}]
    because: that is standard practice in sewer and culvert design
    compare_with: darcy-weisbach
    supposing: {roughness: manning_roughness}
    source: own-judgement
