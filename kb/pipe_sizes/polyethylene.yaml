# Polyethylene pressure pipe. A bare "SDR 11" is no alias, because it fits several series.
format_version: 1
sources:
  iso-4427:
    name: ISO 4427
    published: ISO 4427-2:2007.
    read: >-
      SDR 7.4 to 17, up to 250 mm, in the VESBO HDPE brochure, p. 3 (vesbo.com), checked up to 200 mm against Roto's
      table (rotorwandatanks.com/product/roto-hdpe), which also gave SDR 21 and 26. Larger sizes are from the bores in
      the pipe library of pandapipes. The standard itself was not consulted.
  astm-f2619:
    name: ASTM F2619
    published: ASTM F2619, High-Density Polyethylene (PE) Line Pipe.
    read: The tables of the Python library fluids 1.3.1. The standard itself was not consulted.

pipe_sizes:
  pe-sdr-7.4:
    name: SDR 7.4 metric PE pipe (minimum wall)
    aliases: [hdpe sdr 7.4]
    source: iso-4427
    size_family: polyethylene
    notes: Sized by outside diameter. The wall is the standard's minimum, so the bore is the largest allowed.
    unit: mm
    sizes:
      - {size: 20 mm, outside: 20, wall: 3.0}
      - {size: 25 mm, outside: 25, wall: 3.5}
      - {size: 32 mm, outside: 32, wall: 4.4}
      - {size: 40 mm, outside: 40, wall: 5.5}
      - {size: 50 mm, outside: 50, wall: 6.9}
      - {size: 63 mm, outside: 63, wall: 8.6}
      - {size: 75 mm, outside: 75, wall: 10.3}
      - {size: 90 mm, outside: 90, wall: 12.3}
      - {size: 110 mm, outside: 110, wall: 15.1}
      - {size: 125 mm, outside: 125, wall: 17.1}
      - {size: 140 mm, outside: 140, wall: 19.2}
      - {size: 160 mm, outside: 160, wall: 21.9}
      - {size: 180 mm, outside: 180, wall: 24.6}
      - {size: 200 mm, outside: 200, wall: 27.4}
      - {size: 225 mm, outside: 225, wall: 30.8}
      - {size: 250 mm, outside: 250, wall: 34.2}
    examples:
      - {given: {size: 110 mm}, expect: {diameter: 79.8 mm}, within: 0.01 %}

  pe-sdr-9:
    name: SDR 9 metric PE pipe (minimum wall)
    aliases: [hdpe sdr 9]
    source: iso-4427
    size_family: polyethylene
    notes: >-
      Sized by outside diameter. The wall is the standard's minimum, so the bore is the largest allowed. For 180 mm,
      Roto's table has 20.6 mm; VESBO's 20.1 mm fits the ratio.
    unit: mm
    sizes:
      - {size: 20 mm, outside: 20, wall: 2.3}
      - {size: 25 mm, outside: 25, wall: 3.0}
      - {size: 32 mm, outside: 32, wall: 3.6}
      - {size: 40 mm, outside: 40, wall: 4.5}
      - {size: 50 mm, outside: 50, wall: 5.6}
      - {size: 63 mm, outside: 63, wall: 7.1}
      - {size: 75 mm, outside: 75, wall: 8.4}
      - {size: 90 mm, outside: 90, wall: 10.1}
      - {size: 110 mm, outside: 110, wall: 12.3}
      - {size: 125 mm, outside: 125, wall: 14.0}
      - {size: 140 mm, outside: 140, wall: 15.7}
      - {size: 160 mm, outside: 160, wall: 17.9}
      - {size: 180 mm, outside: 180, wall: 20.1}
      - {size: 200 mm, outside: 200, wall: 22.4}
      - {size: 225 mm, outside: 225, wall: 25.2}
      - {size: 250 mm, outside: 250, wall: 27.9}
    examples:
      - {given: {size: 110 mm}, expect: {diameter: 85.4 mm}, within: 0.01 %}

  pe-sdr-11:
    name: SDR 11 metric PE pipe (minimum wall)
    aliases: [hdpe sdr 11]
    source: iso-4427
    size_family: polyethylene
    notes: >-
      Sized by outside diameter. The wall is the standard's minimum, so the bore is the largest allowed. For 20 and 32
      mm, pandapipes has walls 0.1 mm thinner.
    unit: mm
    sizes:
      - {size: 20 mm, outside: 20, wall: 2.0}
      - {size: 25 mm, outside: 25, wall: 2.3}
      - {size: 32 mm, outside: 32, wall: 3.0}
      - {size: 40 mm, outside: 40, wall: 3.7}
      - {size: 50 mm, outside: 50, wall: 4.6}
      - {size: 63 mm, outside: 63, wall: 5.8}
      - {size: 75 mm, outside: 75, wall: 6.8}
      - {size: 90 mm, outside: 90, wall: 8.2}
      - {size: 110 mm, outside: 110, wall: 10.0}
      - {size: 125 mm, outside: 125, wall: 11.4}
      - {size: 140 mm, outside: 140, wall: 12.7}
      - {size: 160 mm, outside: 160, wall: 14.6}
      - {size: 180 mm, outside: 180, wall: 16.4}
      - {size: 200 mm, outside: 200, wall: 18.2}
      - {size: 225 mm, outside: 225, wall: 20.5}
      - {size: 250 mm, outside: 250, wall: 22.7}
      - {size: 280 mm, outside: 280, wall: 25.4}
      - {size: 315 mm, outside: 315, wall: 28.6}
      - {size: 355 mm, outside: 355, wall: 32.2}
      - {size: 400 mm, outside: 400, wall: 36.3}
    examples:
      - {given: {size: 110 mm}, expect: {diameter: 90 mm}, within: 0.01 %}

  pe-sdr-13.6:
    name: SDR 13.6 metric PE pipe (minimum wall)
    aliases: [hdpe sdr 13.6]
    source: iso-4427
    size_family: polyethylene
    notes: Sized by outside diameter. The wall is the standard's minimum, so the bore is the largest allowed.
    unit: mm
    sizes:
      - {size: 25 mm, outside: 25, wall: 2.0}
      - {size: 32 mm, outside: 32, wall: 2.4}
      - {size: 40 mm, outside: 40, wall: 3.0}
      - {size: 50 mm, outside: 50, wall: 3.7}
      - {size: 63 mm, outside: 63, wall: 4.7}
      - {size: 75 mm, outside: 75, wall: 5.6}
      - {size: 90 mm, outside: 90, wall: 6.7}
      - {size: 110 mm, outside: 110, wall: 8.1}
      - {size: 125 mm, outside: 125, wall: 9.2}
      - {size: 140 mm, outside: 140, wall: 10.3}
      - {size: 160 mm, outside: 160, wall: 11.8}
      - {size: 180 mm, outside: 180, wall: 13.3}
      - {size: 200 mm, outside: 200, wall: 14.7}
      - {size: 225 mm, outside: 225, wall: 16.6}
      - {size: 250 mm, outside: 250, wall: 18.4}
    examples:
      - {given: {size: 110 mm}, expect: {diameter: 93.8 mm}, within: 0.01 %}

  pe-sdr-17:
    name: SDR 17 metric PE pipe (minimum wall)
    aliases: [hdpe sdr 17]
    source: iso-4427
    size_family: polyethylene
    notes: Sized by outside diameter. The wall is the standard's minimum, so the bore is the largest allowed.
    unit: mm
    sizes:
      - {size: 32 mm, outside: 32, wall: 2.0}
      - {size: 40 mm, outside: 40, wall: 2.4}
      - {size: 50 mm, outside: 50, wall: 3.0}
      - {size: 63 mm, outside: 63, wall: 3.8}
      - {size: 75 mm, outside: 75, wall: 4.5}
      - {size: 90 mm, outside: 90, wall: 5.4}
      - {size: 110 mm, outside: 110, wall: 6.6}
      - {size: 125 mm, outside: 125, wall: 7.4}
      - {size: 140 mm, outside: 140, wall: 8.3}
      - {size: 160 mm, outside: 160, wall: 9.5}
      - {size: 180 mm, outside: 180, wall: 10.7}
      - {size: 200 mm, outside: 200, wall: 11.9}
      - {size: 225 mm, outside: 225, wall: 13.4}
      - {size: 250 mm, outside: 250, wall: 14.8}
      - {size: 280 mm, outside: 280, wall: 16.6}
      - {size: 315 mm, outside: 315, wall: 18.7}
      - {size: 355 mm, outside: 355, wall: 21.1}
      - {size: 400 mm, outside: 400, wall: 23.7}
      - {size: 450 mm, outside: 450, wall: 26.7}
      - {size: 500 mm, outside: 500, wall: 29.7}
      - {size: 560 mm, outside: 560, wall: 33.2}
      - {size: 630 mm, outside: 630, wall: 37.4}
      - {size: 710 mm, outside: 710, wall: 42.1}
      - {size: 800 mm, outside: 800, wall: 47.4}
      - {size: 900 mm, outside: 900, wall: 53.3}
    examples:
      - {given: {size: 110 mm}, expect: {diameter: 96.8 mm}, within: 0.01 %}

  pe-sdr-21:
    name: SDR 21 metric PE pipe (minimum wall)
    aliases: [hdpe sdr 21]
    source: iso-4427
    size_family: polyethylene
    notes: Sized by outside diameter. The wall is the standard's minimum, so the bore is the largest allowed.
    unit: mm
    sizes:
      - {size: 40 mm, outside: 40, wall: 2.0}
      - {size: 50 mm, outside: 50, wall: 2.4}
      - {size: 63 mm, outside: 63, wall: 3.0}
      - {size: 75 mm, outside: 75, wall: 3.6}
      - {size: 90 mm, outside: 90, wall: 4.3}
      - {size: 110 mm, outside: 110, wall: 5.3}
      - {size: 125 mm, outside: 125, wall: 6.0}
      - {size: 140 mm, outside: 140, wall: 6.7}
      - {size: 160 mm, outside: 160, wall: 7.7}
      - {size: 180 mm, outside: 180, wall: 8.6}
      - {size: 200 mm, outside: 200, wall: 9.6}
    examples:
      - {given: {size: 110 mm}, expect: {diameter: 99.4 mm}, within: 0.01 %}

  pe-sdr-26:
    name: SDR 26 metric PE pipe (minimum wall)
    aliases: [hdpe sdr 26]
    source: iso-4427
    size_family: polyethylene
    notes: Sized by outside diameter. The wall is the standard's minimum, so the bore is the largest allowed.
    unit: mm
    sizes:
      - {size: 50 mm, outside: 50, wall: 2.0}
      - {size: 63 mm, outside: 63, wall: 2.5}
      - {size: 75 mm, outside: 75, wall: 2.9}
      - {size: 90 mm, outside: 90, wall: 3.5}
      - {size: 110 mm, outside: 110, wall: 4.2}
      - {size: 125 mm, outside: 125, wall: 4.8}
      - {size: 140 mm, outside: 140, wall: 5.4}
      - {size: 160 mm, outside: 160, wall: 6.2}
      - {size: 180 mm, outside: 180, wall: 6.9}
      - {size: 200 mm, outside: 200, wall: 7.7}
    examples:
      - {given: {size: 110 mm}, expect: {diameter: 101.6 mm}, within: 0.01 %}

  pe-ips-sdr-9:
    name: SDR 9 PE pipe in iron pipe sizes (minimum wall)
    aliases: [pe ips dr 9, hdpe ips dr 9, hdpe ips sdr 9]
    source: astm-f2619
    size_family: polyethylene
    notes: The wall is the standard's minimum, so the bore is the largest allowed.
    unit: in
    sizes:
      - {size: 1/2 in, nominal: 0.5 in, outside: 0.84, wall: 0.093}
      - {size: 3/4 in, nominal: 0.75 in, outside: 1.05, wall: 0.117}
      - {size: 1 in, nominal: 1 in, outside: 1.315, wall: 0.146}
      - {size: 1 1/4 in, nominal: 1.25 in, outside: 1.66, wall: 0.184}
      - {size: 1 1/2 in, nominal: 1.5 in, outside: 1.9, wall: 0.211}
      - {size: 2 in, nominal: 2 in, outside: 2.375, wall: 0.264}
      - {size: 2 1/2 in, nominal: 2.5 in, outside: 2.875, wall: 0.319}
      - {size: 3 in, nominal: 3 in, outside: 3.5, wall: 0.389}
      - {size: 4 in, nominal: 4 in, outside: 4.5, wall: 0.500}
      - {size: 5 in, nominal: 5 in, outside: 5.563, wall: 0.618}
      - {size: 6 in, nominal: 6 in, outside: 6.625, wall: 0.736}
      - {size: 8 in, nominal: 8 in, outside: 8.625, wall: 0.958}
      - {size: 10 in, nominal: 10 in, outside: 10.75, wall: 1.194}
      - {size: 12 in, nominal: 12 in, outside: 12.75, wall: 1.417}
      - {size: 14 in, nominal: 14 in, outside: 14, wall: 1.556}
      - {size: 16 in, nominal: 16 in, outside: 16, wall: 1.778}
      - {size: 18 in, nominal: 18 in, outside: 18, wall: 2.000}
      - {size: 20 in, nominal: 20 in, outside: 20, wall: 2.222}
      - {size: 22 in, nominal: 22 in, outside: 22, wall: 2.444}
      - {size: 24 in, nominal: 24 in, outside: 24, wall: 2.667}
      - {size: 26 in, nominal: 26 in, outside: 26, wall: 2.889}
      - {size: 28 in, nominal: 28 in, outside: 28, wall: 3.111}
      - {size: 30 in, nominal: 30 in, outside: 30, wall: 3.333}
    examples:
      - {given: {size: 4 in}, expect: {diameter: 3.500 in}, within: 0.01 %}

  pe-ips-sdr-11:
    name: SDR 11 PE pipe in iron pipe sizes (minimum wall)
    aliases: [pe ips dr 11, hdpe ips dr 11, hdpe ips sdr 11]
    source: astm-f2619
    size_family: polyethylene
    notes: The wall is the standard's minimum, so the bore is the largest allowed.
    unit: in
    sizes:
      - {size: 1/2 in, nominal: 0.5 in, outside: 0.84, wall: 0.076}
      - {size: 3/4 in, nominal: 0.75 in, outside: 1.05, wall: 0.095}
      - {size: 1 in, nominal: 1 in, outside: 1.315, wall: 0.120}
      - {size: 1 1/4 in, nominal: 1.25 in, outside: 1.66, wall: 0.151}
      - {size: 1 1/2 in, nominal: 1.5 in, outside: 1.9, wall: 0.173}
      - {size: 2 in, nominal: 2 in, outside: 2.375, wall: 0.216}
      - {size: 2 1/2 in, nominal: 2.5 in, outside: 2.875, wall: 0.261}
      - {size: 3 in, nominal: 3 in, outside: 3.5, wall: 0.318}
      - {size: 4 in, nominal: 4 in, outside: 4.5, wall: 0.409}
      - {size: 5 in, nominal: 5 in, outside: 5.563, wall: 0.506}
      - {size: 6 in, nominal: 6 in, outside: 6.625, wall: 0.602}
      - {size: 8 in, nominal: 8 in, outside: 8.625, wall: 0.784}
      - {size: 10 in, nominal: 10 in, outside: 10.75, wall: 0.977}
      - {size: 12 in, nominal: 12 in, outside: 12.75, wall: 1.159}
      - {size: 14 in, nominal: 14 in, outside: 14, wall: 1.273}
      - {size: 16 in, nominal: 16 in, outside: 16, wall: 1.455}
      - {size: 18 in, nominal: 18 in, outside: 18, wall: 1.636}
      - {size: 20 in, nominal: 20 in, outside: 20, wall: 1.818}
      - {size: 22 in, nominal: 22 in, outside: 22, wall: 2.000}
      - {size: 24 in, nominal: 24 in, outside: 24, wall: 2.182}
      - {size: 26 in, nominal: 26 in, outside: 26, wall: 2.364}
      - {size: 28 in, nominal: 28 in, outside: 28, wall: 2.545}
      - {size: 30 in, nominal: 30 in, outside: 30, wall: 2.727}
      - {size: 32 in, nominal: 32 in, outside: 32, wall: 2.909}
      - {size: 34 in, nominal: 34 in, outside: 34, wall: 3.091}
      - {size: 36 in, nominal: 36 in, outside: 36, wall: 3.273}
    examples:
      - {given: {size: 4 in}, expect: {diameter: 3.682 in}, within: 0.01 %}

  pe-ips-sdr-17:
    name: SDR 17 PE pipe in iron pipe sizes (minimum wall)
    aliases: [pe ips dr 17, hdpe ips dr 17, hdpe ips sdr 17]
    source: astm-f2619
    size_family: polyethylene
    notes: The wall is the standard's minimum, so the bore is the largest allowed.
    unit: in
    sizes:
      - {size: 2 in, nominal: 2 in, outside: 2.375, wall: 0.140}
      - {size: 2 1/2 in, nominal: 2.5 in, outside: 2.875, wall: 0.169}
      - {size: 3 in, nominal: 3 in, outside: 3.5, wall: 0.206}
      - {size: 4 in, nominal: 4 in, outside: 4.5, wall: 0.265}
      - {size: 5 in, nominal: 5 in, outside: 5.563, wall: 0.327}
      - {size: 6 in, nominal: 6 in, outside: 6.625, wall: 0.390}
      - {size: 8 in, nominal: 8 in, outside: 8.625, wall: 0.507}
      - {size: 10 in, nominal: 10 in, outside: 10.75, wall: 0.632}
      - {size: 12 in, nominal: 12 in, outside: 12.75, wall: 0.750}
      - {size: 14 in, nominal: 14 in, outside: 14, wall: 0.824}
      - {size: 16 in, nominal: 16 in, outside: 16, wall: 0.941}
      - {size: 18 in, nominal: 18 in, outside: 18, wall: 1.059}
      - {size: 20 in, nominal: 20 in, outside: 20, wall: 1.176}
      - {size: 22 in, nominal: 22 in, outside: 22, wall: 1.294}
      - {size: 24 in, nominal: 24 in, outside: 24, wall: 1.412}
      - {size: 26 in, nominal: 26 in, outside: 26, wall: 1.529}
      - {size: 28 in, nominal: 28 in, outside: 28, wall: 1.647}
      - {size: 30 in, nominal: 30 in, outside: 30, wall: 1.765}
      - {size: 32 in, nominal: 32 in, outside: 32, wall: 1.882}
      - {size: 34 in, nominal: 34 in, outside: 34, wall: 2.000}
      - {size: 36 in, nominal: 36 in, outside: 36, wall: 2.118}
    examples:
      - {given: {size: 4 in}, expect: {diameter: 3.970 in}, within: 0.01 %}
