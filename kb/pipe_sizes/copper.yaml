# Copper tube.
format_version: 1
sources:
  astm-b88:
    name: ASTM B88
    published: ASTM B88, Seamless Copper Water Tube.
    read: >-
      The Hydraulic Institute's Engineering Data Library (github.com/hydraulic-institute/edb), section IV. Types K and L
      were checked up to 6 in against The Engineering ToolBox, "Copper Tubes - ASTM B88". The standard itself was not
      consulted.
  en-1057:
    name: EN 1057
    published: EN 1057, Seamless, round copper tubes for water and gas in sanitary and heating applications.
    read: >-
      Lawton Tubes' table of dimensions, https://lawtontubes.co.uk/product/medical-grade-degreased-copper-tube. The
      standard itself was not consulted.

pipe_sizes:
  copper-k:
    name: type K copper tube
    aliases: [K, type K, copper type K]
    source: astm-b88
    size_family: copper
    notes: >-
      The Hydraulic Institute misprints the outside diameter of 3 1/2 in tube as 6.625 in; it is 1/8 in over the size,
      like every other.
    unit: in
    sizes:
      - {size: 1/4 in, nominal: 0.25 in, outside: 0.375, wall: 0.035}
      - {size: 3/8 in, nominal: 0.375 in, outside: 0.5, wall: 0.049}
      - {size: 1/2 in, nominal: 0.5 in, outside: 0.625, wall: 0.049}
      - {size: 5/8 in, nominal: 0.625 in, outside: 0.75, wall: 0.049}
      - {size: 3/4 in, nominal: 0.75 in, outside: 0.875, wall: 0.065}
      - {size: 1 in, nominal: 1 in, outside: 1.125, wall: 0.065}
      - {size: 1 1/4 in, nominal: 1.25 in, outside: 1.375, wall: 0.065}
      - {size: 1 1/2 in, nominal: 1.5 in, outside: 1.625, wall: 0.072}
      - {size: 2 in, nominal: 2 in, outside: 2.125, wall: 0.083}
      - {size: 2 1/2 in, nominal: 2.5 in, outside: 2.625, wall: 0.095}
      - {size: 3 in, nominal: 3 in, outside: 3.125, wall: 0.109}
      - {size: 3 1/2 in, nominal: 3.5 in, outside: 3.625, wall: 0.120}
      - {size: 4 in, nominal: 4 in, outside: 4.125, wall: 0.134}
      - {size: 5 in, nominal: 5 in, outside: 5.125, wall: 0.160}
      - {size: 6 in, nominal: 6 in, outside: 6.125, wall: 0.192}
      - {size: 8 in, nominal: 8 in, outside: 8.125, wall: 0.271}
      - {size: 10 in, nominal: 10 in, outside: 10.125, wall: 0.338}
      - {size: 12 in, nominal: 12 in, outside: 12.125, wall: 0.405}
    examples:
      - {given: {size: 1 in}, expect: {diameter: 0.995 in}, within: 0.01 %, source: hydraulic-institute-data}

  copper-l:
    name: type L copper tube
    aliases: [L, type L, copper type L]
    source: astm-b88
    size_family: copper
    notes: >-
      The Hydraulic Institute misprints the outside diameter of 3 1/2 in tube as 6.625 in; it is 1/8 in over the size,
      like every other. It gives the wall of 1 1/4 in tube as both 0.050 and 0.055 in; The Engineering ToolBox confirms
      the second. For 4 in tube the latter has 0.114 in, a bore 0.2 % smaller than here.
    unit: in
    sizes:
      - {size: 1/4 in, nominal: 0.25 in, outside: 0.375, wall: 0.030}
      - {size: 3/8 in, nominal: 0.375 in, outside: 0.5, wall: 0.035}
      - {size: 1/2 in, nominal: 0.5 in, outside: 0.625, wall: 0.040}
      - {size: 5/8 in, nominal: 0.625 in, outside: 0.75, wall: 0.042}
      - {size: 3/4 in, nominal: 0.75 in, outside: 0.875, wall: 0.045}
      - {size: 1 in, nominal: 1 in, outside: 1.125, wall: 0.050}
      - {size: 1 1/4 in, nominal: 1.25 in, outside: 1.375, wall: 0.055}
      - {size: 1 1/2 in, nominal: 1.5 in, outside: 1.625, wall: 0.060}
      - {size: 2 in, nominal: 2 in, outside: 2.125, wall: 0.070}
      - {size: 2 1/2 in, nominal: 2.5 in, outside: 2.625, wall: 0.080}
      - {size: 3 in, nominal: 3 in, outside: 3.125, wall: 0.090}
      - {size: 3 1/2 in, nominal: 3.5 in, outside: 3.625, wall: 0.100}
      - {size: 4 in, nominal: 4 in, outside: 4.125, wall: 0.110}
      - {size: 5 in, nominal: 5 in, outside: 5.125, wall: 0.125}
      - {size: 6 in, nominal: 6 in, outside: 6.125, wall: 0.140}
      - {size: 8 in, nominal: 8 in, outside: 8.125, wall: 0.200}
      - {size: 10 in, nominal: 10 in, outside: 10.125, wall: 0.250}
      - {size: 12 in, nominal: 12 in, outside: 12.125, wall: 0.280}
    examples:
      - {given: {size: 1 in}, expect: {diameter: 1.025 in}, within: 0.01 %, source: hydraulic-institute-data}

  copper-m:
    name: type M copper tube
    aliases: [M, type M, copper type M]
    source: astm-b88
    size_family: copper
    notes: >-
      The Hydraulic Institute misprints the outside diameter of 3 1/2 in tube as 6.625 in; it is 1/8 in over the size,
      like every other.
    unit: in
    sizes:
      - {size: 3/8 in, nominal: 0.375 in, outside: 0.5, wall: 0.025}
      - {size: 1/2 in, nominal: 0.5 in, outside: 0.625, wall: 0.028}
      - {size: 3/4 in, nominal: 0.75 in, outside: 0.875, wall: 0.032}
      - {size: 1 in, nominal: 1 in, outside: 1.125, wall: 0.035}
      - {size: 1 1/4 in, nominal: 1.25 in, outside: 1.375, wall: 0.042}
      - {size: 1 1/2 in, nominal: 1.5 in, outside: 1.625, wall: 0.049}
      - {size: 2 in, nominal: 2 in, outside: 2.125, wall: 0.058}
      - {size: 2 1/2 in, nominal: 2.5 in, outside: 2.625, wall: 0.065}
      - {size: 3 in, nominal: 3 in, outside: 3.125, wall: 0.072}
      - {size: 3 1/2 in, nominal: 3.5 in, outside: 3.625, wall: 0.083}
      - {size: 4 in, nominal: 4 in, outside: 4.125, wall: 0.095}
      - {size: 5 in, nominal: 5 in, outside: 5.125, wall: 0.109}
      - {size: 6 in, nominal: 6 in, outside: 6.125, wall: 0.122}
      - {size: 8 in, nominal: 8 in, outside: 8.125, wall: 0.170}
      - {size: 10 in, nominal: 10 in, outside: 10.125, wall: 0.212}
      - {size: 12 in, nominal: 12 in, outside: 12.125, wall: 0.254}
    examples:
      - {given: {size: 1 in}, expect: {diameter: 1.055 in}, within: 0.01 %, source: hydraulic-institute-data}

  copper-en-1057-x:
    name: EN 1057 copper tube, table X
    aliases: [table X, copper table X]
    source: en-1057
    size_family: copper
    notes: Sized by outside diameter. EN 1057 allows several walls for each; these are the ones that Lawton marks TX.
    unit: mm
    sizes:
      - {size: 12 mm, outside: 12, wall: 0.6}
      - {size: 15 mm, outside: 15, wall: 0.7}
      - {size: 22 mm, outside: 22, wall: 0.9}
      - {size: 28 mm, outside: 28, wall: 0.9}
      - {size: 35 mm, outside: 35, wall: 1.2}
      - {size: 42 mm, outside: 42, wall: 1.2}
      - {size: 54 mm, outside: 54, wall: 1.2}
      - {size: 66.7 mm, outside: 66.7, wall: 1.2}
      - {size: 76.1 mm, outside: 76.1, wall: 1.5}
      - {size: 108 mm, outside: 108, wall: 1.5}
      - {size: 133 mm, outside: 133, wall: 1.5}
      - {size: 159 mm, outside: 159, wall: 2.0}
      - {size: 219 mm, outside: 219, wall: 3.0}
    examples:
      - {given: {size: 15 mm}, expect: {diameter: 13.6 mm}, within: 0.01 %}

  copper-en-1057-y:
    name: EN 1057 copper tube, table Y
    aliases: [table Y, copper table Y]
    source: en-1057
    size_family: copper
    notes: Sized by outside diameter. EN 1057 allows several walls for each; these are the ones that Lawton marks TY.
    unit: mm
    sizes:
      - {size: 12 mm, outside: 12, wall: 0.8}
      - {size: 15 mm, outside: 15, wall: 1.0}
      - {size: 22 mm, outside: 22, wall: 1.2}
      - {size: 28 mm, outside: 28, wall: 1.2}
      - {size: 35 mm, outside: 35, wall: 1.5}
      - {size: 42 mm, outside: 42, wall: 1.5}
      - {size: 54 mm, outside: 54, wall: 2.0}
      - {size: 66.7 mm, outside: 66.7, wall: 2.0}
      - {size: 76.1 mm, outside: 76.1, wall: 2.0}
      - {size: 108 mm, outside: 108, wall: 2.5}
    examples:
      - {given: {size: 15 mm}, expect: {diameter: 13 mm}, within: 0.01 %}
