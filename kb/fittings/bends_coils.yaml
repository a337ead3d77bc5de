# Coils of pipe. K is on the pipe's velocity, and covers the whole coil with its wall friction.
format_version: 1
sources:
  white-1929:
    name: White (1929)
    published: 'C. M. White, "Streamline Flow through Curved Pipes", Proc. Royal Society A 123 (792), 645-663, 1929.'
    read: The documentation of the Python library fluids 1.3.1. The paper itself was not consulted.
  srinivasan-1968:
    name: Srinivasan et al. (1968)
    published: Srinivasan, Nandapurkar and Holland, 1968.
    read: The documentation of the Python library fluids 1.3.1. The paper itself was not consulted.

quantities:
  coil_diameter:
    {name: Coil diameter at the centre line, symbol: D_coil, unit: m, must_be: positive, input: [fitting]}
  coil_inner_diameter:
    {name: Innermost diameter of a spiral, symbol: D_core, unit: m, must_be: positive, input: [fitting]}
  coil_pitch: {name: Pitch of the coil, symbol: p_coil, unit: m, must_be: positive, input: [fitting]}
  coil_turns: {name: Turns of the coil, symbol: N_coil, must_be: positive, input: [fitting]}

fittings:
  coil-helical: {name: Helical coil, notes: 'Give `coil_diameter`, `coil_pitch` and `coil_turns`.'}
  coil-helical-rennels:
    of: coil-helical
    name: Rennels
    k: N_coil * (f * sqrt((pi * D_coil)^2 + p_coil^2) / D + 0.2 + 4.8 * f)
    valid:
      - {when: D_coil > D and p_coil >= D, means: the turns do not overlap}
      - when: Re >= max(4000, 2100 * (1 + 12 * sqrt(D / D_coil)))
        means: the flow in the coil is turbulent
        else: warn
        source: srinivasan-1968
    assumption: K includes the coil's wall friction, so the pipe lengths leave it out.
    source: rennels-2012
    examples:
      - given: {D: 10 mm, D_coil: 200 mm, p_coil: 30 mm, N_coil: 10, f: 0.0185}
        expect: {K: 14.525}
        source: fluids-fittings
  coil-helical-white:
    of: coil-helical
    name: White, laminar
    k: f_c * N_coil * sqrt((pi * D_coil)^2 + p_coil^2) / D
    where:
      De: {formula: Re * sqrt(D / D_coil), means: the Dean number}
      f_c:
        formula: 64 / Re / (1 - (1 - (11.6 / De)^0.45)^(1 / 0.45)) if De > 11.6 else 64 / Re
        means: f of the curved pipe
    valid:
      - De < 2000
      - 3.878e-4 < D / D_coil < 0.066
      - when: Re < 2100 * (1 + 12 * sqrt(D / D_coil))
        means: the flow in the coil is laminar
        source: srinivasan-1968
      - {when: p_coil >= D, means: the turns do not overlap}
    assumption: K includes the coil's wall friction, so the pipe lengths leave it out.
    source: white-1929
    notes: White's friction factor for a curved pipe, times the coil's length in bores.
    examples:
      - given: {D: 10 mm, D_coil: 200 mm, p_coil: 30 mm, N_coil: 10, Re: 1000}
        expect: {K: 81.478}
        source: fluids-fittings
  coil-helical-transition:
    of: coil-helical
    name: Bridge from White to Rennels
    k: K_W * (K_R / K_W)^w
    where:
      Re_a:
        formula: min(2100 * (1 + 12 * sqrt(D / D_coil)), 2000 * sqrt(D_coil / D))
        means: the end of White's range
      x: {formula: sqrt((pi * D_coil)^2 + p_coil^2) / D, means: the length of a turn in bores}
      K_W:
        formula: N_coil * x * 64 / Re_a / (1 - (1 - (11.6 / (Re_a * sqrt(D / D_coil)))^0.45)^(1 / 0.45))
        means: White's K at the end of its range
      K_R: {formula: N_coil * (f * x + 0.2 + 4.8 * f), means: Rennels's K}
      w: {formula: ln(Re / Re_a) / ln(2), means: the share of the bridge that is crossed}
    valid:
      - {when: Re_a <= Re < 2 * Re_a, means: K is between its laminar and turbulent values, source: own-judgement}
      - 3.878e-4 < D / D_coil < 0.066
      - {when: p_coil >= D, means: the turns do not overlap}
    assumption: K includes the coil's wall friction, so the pipe lengths leave it out.
    source: own-judgement
    notes: It starts where the flow in the coil stops being laminar, which is later than in a straight pipe.
    examples:
      - given: {D: 10 mm, D_coil: 1 m, p_coil: 30 mm, N_coil: 10, Re: 6533.667, f: 0.035}
        expect: {K: 114.88}
        source: The geometric mean of White's K at Re 4620 and Rennels's, both from fluids 1.3.1

  coil-spiral:
    {name: Flat spiral coil, notes: 'Give the outermost `coil_diameter`, `coil_inner_diameter` and `coil_pitch`.'}
  coil-spiral-rennels:
    of: coil-spiral
    name: Rennels
    k: N_s * (f * pi * (D_coil + D_core) / (2 * D) + 0.2 + 4.8 * f) + 13.2 * f / (D_core / (2 * D))^2
    where:
      N_s: {formula: (D_coil - D_core) / (2 * p_coil), means: the number of turns}
    valid:
      - {when: D_coil > D_core > D and p_coil >= D, means: the turns do not overlap}
      - when: Re >= max(4000, 2100 * (1 + 12 * sqrt(D / D_coil)))
        means: the flow in the outermost turn is turbulent
        else: warn
        source: srinivasan-1968
    assumption: K includes the coil's wall friction, so the pipe lengths leave it out.
    source: rennels-2012
    examples:
      - given: {D: 10 mm, D_coil: 200 mm, D_core: 40 mm, p_coil: 10 mm, f: 0.0185}
        expect: {K: 7.9509}
        source: fluids-fittings
