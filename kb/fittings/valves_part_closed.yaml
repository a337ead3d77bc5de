# Part-closed valves. K depends strongly on the make, so prefer the maker's Kv at that opening.
# Examples: K by formula is from fluids 1.3.1, K by table is the source's row, and a constant's is K V^2 / 2g.
format_version: 1
quantities:
  closing_angle:
    {name: Angle from fully open, symbol: theta_cl, unit: rad, must_be: non-negative, search: [5 deg, 60 deg],
     input: [fitting]}

fittings:
  gate-valve-three-quarters-open: {name: 'Gate valve, three-quarters open', aliases: [gate-valve-quarter-closed]}
  gate-valve-three-quarters-open-friction-notes: {of: gate-valve-three-quarters-open, name: Pipe Frictions, k: 0.26,
    source: notes-pipe-friction, examples: [{given: {V: 2 m/s}, expect: {h_m: 0.05303 m}}],
    warning: 'K = 0.26 is the lowest of the sources: another gives 0.9. To use the highest, name
      `gate-valve-three-quarters-open-general`. Better, give the maker''s `kv`, `cv` or `k` at this opening.'}
  gate-valve-three-quarters-open-general: {of: gate-valve-three-quarters-open, name: General table, k: 0.9,
    source: general-k-table, examples: [{given: {V: 2 m/s}, expect: {h_m: 0.1835 m}}]}

  gate-valve-half-open: {name: 'Gate valve, half open', aliases: [gate-valve-half-closed]}
  gate-valve-half-open-friction-notes: {of: gate-valve-half-open, name: Pipe Frictions, k: 2.1,
    source: notes-pipe-friction, examples: [{given: {V: 2 m/s}, expect: {h_m: 0.4283 m}}],
    warning: 'K = 2.1 is the lowest of the sources: others give 4.5 and 5.6. To use the highest, name
      `gate-valve-half-open-conduit-notes`. Better, give the maker''s `kv`, `cv` or `k` at this opening.'}
  gate-valve-half-open-conduit-notes: {of: gate-valve-half-open, name: Flow in Conduits, k: 5.6, source: notes-conduits,
    examples: [{given: {V: 2 m/s}, expect: {h_m: 1.142 m}}]}
  gate-valve-half-open-general: {of: gate-valve-half-open, name: General table, k: 4.5, source: general-k-table,
    examples: [{given: {V: 2 m/s}, expect: {h_m: 0.9177 m}}]}

  gate-valve-quarter-open: {name: 'Gate valve, a quarter open', aliases: [gate-valve-three-quarters-closed]}
  gate-valve-quarter-open-friction-notes: {of: gate-valve-quarter-open, name: Pipe Frictions, k: 17,
    source: notes-pipe-friction, examples: [{given: {V: 2 m/s}, expect: {h_m: 3.467 m}}],
    assumption: 'K = 17 for a quarter-open gate valve is the lowest of the sources: another gives 24. To use the
      highest, name `gate-valve-quarter-open-general`. Better, give the maker''s `kv`, `cv` or `k` at this opening.'}
  gate-valve-quarter-open-general: {of: gate-valve-quarter-open, name: General table, k: 24, source: general-k-table,
    examples: [{given: {V: 2 m/s}, expect: {h_m: 4.895 m}}]}

  ball-valve-two-thirds-open: {name: 'Ball valve, two-thirds open', aliases: [ball-valve-third-closed]}
  ball-valve-two-thirds-open-friction-notes: {of: ball-valve-two-thirds-open, name: Pipe Frictions, k: 5.5,
    source: notes-pipe-friction, examples: [{given: {V: 2 m/s}, expect: {h_m: 1.122 m}}],
    notes: The notes print half closed. Other copies of their table have this K at one-third closed.}

  ball-valve-third-open: {name: 'Ball valve, one-third open', aliases: [ball-valve-two-thirds-closed]}
  ball-valve-third-open-friction-notes: {of: ball-valve-third-open, name: Pipe Frictions, k: 210,
    source: notes-pipe-friction, examples: [{given: {V: 2 m/s}, expect: {h_m: 42.83 m}}],
    notes: The notes print three-quarters closed. Other copies of their table have this K at two-thirds closed.}

  globe-valve-half-open: {name: 'Globe valve, bevel or composition seat, half open', aliases: [globe-valve-half-closed]}
  globe-valve-half-open-bevel-general: {of: globe-valve-half-open, name: General table (bevel), k: 9.5,
    source: general-k-table, examples: [{given: {V: 2 m/s}, expect: {h_m: 1.937 m}}]}
  globe-valve-half-open-composition-general: {of: globe-valve-half-open, name: General table (composition), k: 8.5,
    source: general-k-table, examples: [{given: {V: 2 m/s}, expect: {h_m: 1.734 m}}]}

  globe-valve-plug-disc-three-quarters-open: {name: 'Globe valve, plug disc, three-quarters open'}
  globe-valve-plug-disc-three-quarters-open-general: {of: globe-valve-plug-disc-three-quarters-open,
    name: General table, k: 13, source: general-k-table, examples: [{given: {V: 2 m/s}, expect: {h_m: 2.651 m}}]}

  globe-valve-plug-disc-half-open: {name: 'Globe valve, plug disc, half open'}
  globe-valve-plug-disc-half-open-general: {of: globe-valve-plug-disc-half-open, name: General table, k: 36,
    source: general-k-table, examples: [{given: {V: 2 m/s}, expect: {h_m: 7.342 m}}]}

  globe-valve-plug-disc-quarter-open: {name: 'Globe valve, plug disc, a quarter open'}
  globe-valve-plug-disc-quarter-open-general: {of: globe-valve-plug-disc-quarter-open, name: General table, k: 112,
    source: general-k-table, examples: [{given: {V: 2 m/s}, expect: {h_m: 22.84 m}}]}

  diaphragm-valve-three-quarters-open: {name: 'Diaphragm valve, three-quarters open'}
  diaphragm-valve-three-quarters-open-general: {of: diaphragm-valve-three-quarters-open, name: General table, k: 2.6,
    source: general-k-table, examples: [{given: {V: 2 m/s}, expect: {h_m: 0.5303 m}}]}

  diaphragm-valve-half-open: {name: 'Diaphragm valve, half open'}
  diaphragm-valve-half-open-general: {of: diaphragm-valve-half-open, name: General table, k: 4.3,
    source: general-k-table, examples: [{given: {V: 2 m/s}, expect: {h_m: 0.877 m}}]}

  diaphragm-valve-quarter-open: {name: 'Diaphragm valve, a quarter open'}
  diaphragm-valve-quarter-open-general: {of: diaphragm-valve-quarter-open, name: General table, k: 21,
    source: general-k-table, examples: [{given: {V: 2 m/s}, expect: {h_m: 4.283 m}}]}

  butterfly-valve-part-closed: {name: 'Butterfly valve, part closed', notes: Give `closing_angle`.}
  butterfly-valve-part-closed-general: {of: butterfly-valve-part-closed, name: General table, k: K_a(theta_cl),
    source: general-k-table,
    tables: {K_a: {arguments: [deg], interpolation: log, rows: [[5, 0.24], [10, 0.52], [20, 1.54], [40, 10.8],
      [60, 118]]}}, examples: [{given: {closing_angle: 40 deg}, expect: {K: 10.8}}]}

  plug-valve-part-closed: {name: 'Plug valve, part closed', notes: Give `closing_angle`.}
  plug-valve-part-closed-general: {of: plug-valve-part-closed, name: General table, k: K_a(theta_cl),
    source: general-k-table,
    tables: {K_a: {arguments: [deg], interpolation: log, rows: [[5, 0.05], [10, 0.29], [20, 1.56], [40, 17.3],
      [60, 206]]}}, examples: [{given: {closing_angle: 40 deg}, expect: {K: 17.3}}]}
