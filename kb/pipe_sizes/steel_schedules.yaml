# Steel pipe to ASME B36.10, by schedule number.
format_version: 1
sources:
  asme-b36-10:
    name: ASME B36.10
    published: ASME B36.10M-2018, Welded and Seamless Wrought Steel Pipe.
    read: >-
      The Hydraulic Institute's Engineering Data Library (github.com/hydraulic-institute/edb), section IV, in inches.
      Checked against fluids 1.3.1, which has the standard's rounded millimetres. The standard itself was not consulted.
  hydraulic-institute-data:
    name: Hydraulic Institute
    read: The Hydraulic Institute's Engineering Data Library, github.com/hydraulic-institute/edb.

pipe_sizes:
  steel-sch-5:
    name: schedule 5 steel pipe
    aliases: [5, sch 5, schedule 5]
    source: asme-b36-10
    size_family: steel
    unit: in
    sizes:
      - {size: [1/2 in, DN15], nominal: 0.5 in, outside: 0.84, wall: 0.065}
      - {size: [3/4 in, DN20], nominal: 0.75 in, outside: 1.05, wall: 0.065}
      - {size: [1 in, DN25], nominal: 1 in, outside: 1.315, wall: 0.065}
      - {size: [1 1/4 in, DN32], nominal: 1.25 in, outside: 1.66, wall: 0.065}
      - {size: [1 1/2 in, DN40], nominal: 1.5 in, outside: 1.9, wall: 0.065}
      - {size: [2 in, DN50], nominal: 2 in, outside: 2.375, wall: 0.065}
      - {size: [2 1/2 in, DN65], nominal: 2.5 in, outside: 2.875, wall: 0.083}
      - {size: [3 in, DN80], nominal: 3 in, outside: 3.5, wall: 0.083}
      - {size: [3 1/2 in, DN90], nominal: 3.5 in, outside: 4, wall: 0.083}
      - {size: [4 in, DN100], nominal: 4 in, outside: 4.5, wall: 0.083}
      - {size: [5 in, DN125], nominal: 5 in, outside: 5.563, wall: 0.109}
      - {size: [6 in, DN150], nominal: 6 in, outside: 6.625, wall: 0.109}
      - {size: [8 in, DN200], nominal: 8 in, outside: 8.625, wall: 0.109}
      - {size: [10 in, DN250], nominal: 10 in, outside: 10.75, wall: 0.134}
      - {size: [12 in, DN300], nominal: 12 in, outside: 12.75, wall: 0.156}
      - {size: [14 in, DN350], nominal: 14 in, outside: 14, wall: 0.156}
      - {size: [16 in, DN400], nominal: 16 in, outside: 16, wall: 0.165}
      - {size: [18 in, DN450], nominal: 18 in, outside: 18, wall: 0.165}
      - {size: [20 in, DN500], nominal: 20 in, outside: 20, wall: 0.188}
      - {size: [22 in, DN550], nominal: 22 in, outside: 22, wall: 0.188}
      - {size: [24 in, DN600], nominal: 24 in, outside: 24, wall: 0.218}
      - {size: [30 in, DN750], nominal: 30 in, outside: 30, wall: 0.250}
    examples:
      - {given: {size: DN80}, expect: {diameter: 3.334 in}, within: 0.01 %, source: hydraulic-institute-data}

  steel-sch-10:
    name: schedule 10 steel pipe
    aliases: [10, sch 10, schedule 10]
    source: asme-b36-10
    size_family: steel
    unit: in
    sizes:
      - {size: [1/8 in, DN6], nominal: 0.125 in, outside: 0.405, wall: 0.049}
      - {size: [1/4 in, DN8], nominal: 0.25 in, outside: 0.54, wall: 0.065}
      - {size: [3/8 in, DN10], nominal: 0.375 in, outside: 0.675, wall: 0.065}
      - {size: [1/2 in, DN15], nominal: 0.5 in, outside: 0.84, wall: 0.083}
      - {size: [3/4 in, DN20], nominal: 0.75 in, outside: 1.05, wall: 0.083}
      - {size: [1 in, DN25], nominal: 1 in, outside: 1.315, wall: 0.109}
      - {size: [1 1/4 in, DN32], nominal: 1.25 in, outside: 1.66, wall: 0.109}
      - {size: [1 1/2 in, DN40], nominal: 1.5 in, outside: 1.9, wall: 0.109}
      - {size: [2 in, DN50], nominal: 2 in, outside: 2.375, wall: 0.109}
      - {size: [2 1/2 in, DN65], nominal: 2.5 in, outside: 2.875, wall: 0.120}
      - {size: [3 in, DN80], nominal: 3 in, outside: 3.5, wall: 0.120}
      - {size: [3 1/2 in, DN90], nominal: 3.5 in, outside: 4, wall: 0.120}
      - {size: [4 in, DN100], nominal: 4 in, outside: 4.5, wall: 0.120}
      - {size: [5 in, DN125], nominal: 5 in, outside: 5.563, wall: 0.134}
      - {size: [6 in, DN150], nominal: 6 in, outside: 6.625, wall: 0.134}
      - {size: [8 in, DN200], nominal: 8 in, outside: 8.625, wall: 0.148}
      - {size: [10 in, DN250], nominal: 10 in, outside: 10.75, wall: 0.165}
      - {size: [12 in, DN300], nominal: 12 in, outside: 12.75, wall: 0.180}
      - {size: [14 in, DN350], nominal: 14 in, outside: 14, wall: 0.250}
      - {size: [16 in, DN400], nominal: 16 in, outside: 16, wall: 0.250}
      - {size: [18 in, DN450], nominal: 18 in, outside: 18, wall: 0.250}
      - {size: [20 in, DN500], nominal: 20 in, outside: 20, wall: 0.250}
      - {size: [22 in, DN550], nominal: 22 in, outside: 22, wall: 0.250}
      - {size: [24 in, DN600], nominal: 24 in, outside: 24, wall: 0.250}
      - {size: [26 in, DN650], nominal: 26 in, outside: 26, wall: 0.312}
      - {size: [28 in, DN700], nominal: 28 in, outside: 28, wall: 0.312}
      - {size: [30 in, DN750], nominal: 30 in, outside: 30, wall: 0.312}
      - {size: [32 in, DN800], nominal: 32 in, outside: 32, wall: 0.312}
      - {size: [34 in, DN850], nominal: 34 in, outside: 34, wall: 0.312}
      - {size: [36 in, DN900], nominal: 36 in, outside: 36, wall: 0.312}
    examples:
      - {given: {size: DN80}, expect: {diameter: 3.26 in}, within: 0.01 %, source: hydraulic-institute-data}

  steel-sch-20:
    name: schedule 20 steel pipe
    aliases: [20, sch 20, schedule 20]
    source: asme-b36-10
    size_family: steel
    unit: in
    sizes:
      - {size: [8 in, DN200], nominal: 8 in, outside: 8.625, wall: 0.250}
      - {size: [10 in, DN250], nominal: 10 in, outside: 10.75, wall: 0.250}
      - {size: [12 in, DN300], nominal: 12 in, outside: 12.75, wall: 0.250}
      - {size: [14 in, DN350], nominal: 14 in, outside: 14, wall: 0.312}
      - {size: [16 in, DN400], nominal: 16 in, outside: 16, wall: 0.312}
      - {size: [18 in, DN450], nominal: 18 in, outside: 18, wall: 0.312}
      - {size: [20 in, DN500], nominal: 20 in, outside: 20, wall: 0.375}
      - {size: [22 in, DN550], nominal: 22 in, outside: 22, wall: 0.375}
      - {size: [24 in, DN600], nominal: 24 in, outside: 24, wall: 0.375}
      - {size: [26 in, DN650], nominal: 26 in, outside: 26, wall: 0.500}
      - {size: [28 in, DN700], nominal: 28 in, outside: 28, wall: 0.500}
      - {size: [30 in, DN750], nominal: 30 in, outside: 30, wall: 0.500}
      - {size: [32 in, DN800], nominal: 32 in, outside: 32, wall: 0.500}
      - {size: [34 in, DN850], nominal: 34 in, outside: 34, wall: 0.500}
      - {size: [36 in, DN900], nominal: 36 in, outside: 36, wall: 0.500}
    examples:
      - {given: {size: DN300}, expect: {diameter: 12.25 in}, within: 0.01 %, source: hydraulic-institute-data}

  steel-sch-30:
    name: schedule 30 steel pipe
    aliases: [30, sch 30, schedule 30]
    source: asme-b36-10
    size_family: steel
    notes: The Hydraulic Institute lists the wall of NPS 8 without its schedule, which is from fluids.
    unit: in
    sizes:
      - {size: [1/8 in, DN6], nominal: 0.125 in, outside: 0.405, wall: 0.057}
      - {size: [1/4 in, DN8], nominal: 0.25 in, outside: 0.54, wall: 0.073}
      - {size: [3/8 in, DN10], nominal: 0.375 in, outside: 0.675, wall: 0.073}
      - {size: [1/2 in, DN15], nominal: 0.5 in, outside: 0.84, wall: 0.095}
      - {size: [3/4 in, DN20], nominal: 0.75 in, outside: 1.05, wall: 0.095}
      - {size: [1 in, DN25], nominal: 1 in, outside: 1.315, wall: 0.114}
      - {size: [1 1/4 in, DN32], nominal: 1.25 in, outside: 1.66, wall: 0.117}
      - {size: [1 1/2 in, DN40], nominal: 1.5 in, outside: 1.9, wall: 0.125}
      - {size: [2 in, DN50], nominal: 2 in, outside: 2.375, wall: 0.125}
      - {size: [2 1/2 in, DN65], nominal: 2.5 in, outside: 2.875, wall: 0.188}
      - {size: [3 in, DN80], nominal: 3 in, outside: 3.5, wall: 0.188}
      - {size: [3 1/2 in, DN90], nominal: 3.5 in, outside: 4, wall: 0.188}
      - {size: [4 in, DN100], nominal: 4 in, outside: 4.5, wall: 0.188}
      - {size: [8 in, DN200], nominal: 8 in, outside: 8.625, wall: 0.277}
      - {size: [10 in, DN250], nominal: 10 in, outside: 10.75, wall: 0.307}
      - {size: [12 in, DN300], nominal: 12 in, outside: 12.75, wall: 0.330}
      - {size: [14 in, DN350], nominal: 14 in, outside: 14, wall: 0.375}
      - {size: [16 in, DN400], nominal: 16 in, outside: 16, wall: 0.375}
      - {size: [18 in, DN450], nominal: 18 in, outside: 18, wall: 0.438}
      - {size: [20 in, DN500], nominal: 20 in, outside: 20, wall: 0.500}
      - {size: [22 in, DN550], nominal: 22 in, outside: 22, wall: 0.500}
      - {size: [24 in, DN600], nominal: 24 in, outside: 24, wall: 0.562}
      - {size: [28 in, DN700], nominal: 28 in, outside: 28, wall: 0.625}
      - {size: [30 in, DN750], nominal: 30 in, outside: 30, wall: 0.625}
      - {size: [32 in, DN800], nominal: 32 in, outside: 32, wall: 0.625}
      - {size: [34 in, DN850], nominal: 34 in, outside: 34, wall: 0.625}
      - {size: [36 in, DN900], nominal: 36 in, outside: 36, wall: 0.625}
    examples:
      - {given: {size: DN80}, expect: {diameter: 3.124 in}, within: 0.01 %, source: hydraulic-institute-data}

  steel-sch-40:
    name: schedule 40 steel pipe
    aliases: [40, sch 40, schedule 40]
    source: asme-b36-10
    size_family: steel-or-pvc
    unit: in
    sizes:
      - {size: [1/8 in, DN6], nominal: 0.125 in, outside: 0.405, wall: 0.068}
      - {size: [1/4 in, DN8], nominal: 0.25 in, outside: 0.54, wall: 0.088}
      - {size: [3/8 in, DN10], nominal: 0.375 in, outside: 0.675, wall: 0.091}
      - {size: [1/2 in, DN15], nominal: 0.5 in, outside: 0.84, wall: 0.109}
      - {size: [3/4 in, DN20], nominal: 0.75 in, outside: 1.05, wall: 0.113}
      - {size: [1 in, DN25], nominal: 1 in, outside: 1.315, wall: 0.133}
      - {size: [1 1/4 in, DN32], nominal: 1.25 in, outside: 1.66, wall: 0.140}
      - {size: [1 1/2 in, DN40], nominal: 1.5 in, outside: 1.9, wall: 0.145}
      - {size: [2 in, DN50], nominal: 2 in, outside: 2.375, wall: 0.154}
      - {size: [2 1/2 in, DN65], nominal: 2.5 in, outside: 2.875, wall: 0.203}
      - {size: [3 in, DN80], nominal: 3 in, outside: 3.5, wall: 0.216}
      - {size: [3 1/2 in, DN90], nominal: 3.5 in, outside: 4, wall: 0.226}
      - {size: [4 in, DN100], nominal: 4 in, outside: 4.5, wall: 0.237}
      - {size: [5 in, DN125], nominal: 5 in, outside: 5.563, wall: 0.258}
      - {size: [6 in, DN150], nominal: 6 in, outside: 6.625, wall: 0.280}
      - {size: [8 in, DN200], nominal: 8 in, outside: 8.625, wall: 0.322}
      - {size: [10 in, DN250], nominal: 10 in, outside: 10.75, wall: 0.365}
      - {size: [12 in, DN300], nominal: 12 in, outside: 12.75, wall: 0.406}
      - {size: [14 in, DN350], nominal: 14 in, outside: 14, wall: 0.438}
      - {size: [16 in, DN400], nominal: 16 in, outside: 16, wall: 0.500}
      - {size: [18 in, DN450], nominal: 18 in, outside: 18, wall: 0.562}
      - {size: [20 in, DN500], nominal: 20 in, outside: 20, wall: 0.594}
      - {size: [24 in, DN600], nominal: 24 in, outside: 24, wall: 0.688}
      - {size: [32 in, DN800], nominal: 32 in, outside: 32, wall: 0.688}
      - {size: [34 in, DN850], nominal: 34 in, outside: 34, wall: 0.688}
      - {size: [36 in, DN900], nominal: 36 in, outside: 36, wall: 0.750}
    examples:
      - {given: {size: DN80}, expect: {diameter: 3.068 in}, within: 0.01 %, source: hydraulic-institute-data}

  steel-sch-60:
    name: schedule 60 steel pipe
    aliases: [60, sch 60, schedule 60]
    source: asme-b36-10
    size_family: steel
    unit: in
    sizes:
      - {size: [8 in, DN200], nominal: 8 in, outside: 8.625, wall: 0.406}
      - {size: [10 in, DN250], nominal: 10 in, outside: 10.75, wall: 0.500}
      - {size: [12 in, DN300], nominal: 12 in, outside: 12.75, wall: 0.562}
      - {size: [14 in, DN350], nominal: 14 in, outside: 14, wall: 0.594}
      - {size: [16 in, DN400], nominal: 16 in, outside: 16, wall: 0.656}
      - {size: [18 in, DN450], nominal: 18 in, outside: 18, wall: 0.750}
      - {size: [20 in, DN500], nominal: 20 in, outside: 20, wall: 0.812}
      - {size: [22 in, DN550], nominal: 22 in, outside: 22, wall: 0.875}
      - {size: [24 in, DN600], nominal: 24 in, outside: 24, wall: 0.969}
    examples:
      - {given: {size: DN300}, expect: {diameter: 11.626 in}, within: 0.01 %, source: hydraulic-institute-data}

  steel-sch-80:
    name: schedule 80 steel pipe
    aliases: [80, sch 80, schedule 80]
    source: asme-b36-10
    size_family: steel-or-pvc
    unit: in
    sizes:
      - {size: [1/8 in, DN6], nominal: 0.125 in, outside: 0.405, wall: 0.095}
      - {size: [1/4 in, DN8], nominal: 0.25 in, outside: 0.54, wall: 0.119}
      - {size: [3/8 in, DN10], nominal: 0.375 in, outside: 0.675, wall: 0.126}
      - {size: [1/2 in, DN15], nominal: 0.5 in, outside: 0.84, wall: 0.147}
      - {size: [3/4 in, DN20], nominal: 0.75 in, outside: 1.05, wall: 0.154}
      - {size: [1 in, DN25], nominal: 1 in, outside: 1.315, wall: 0.179}
      - {size: [1 1/4 in, DN32], nominal: 1.25 in, outside: 1.66, wall: 0.191}
      - {size: [1 1/2 in, DN40], nominal: 1.5 in, outside: 1.9, wall: 0.200}
      - {size: [2 in, DN50], nominal: 2 in, outside: 2.375, wall: 0.218}
      - {size: [2 1/2 in, DN65], nominal: 2.5 in, outside: 2.875, wall: 0.276}
      - {size: [3 in, DN80], nominal: 3 in, outside: 3.5, wall: 0.300}
      - {size: [3 1/2 in, DN90], nominal: 3.5 in, outside: 4, wall: 0.318}
      - {size: [4 in, DN100], nominal: 4 in, outside: 4.5, wall: 0.337}
      - {size: [5 in, DN125], nominal: 5 in, outside: 5.563, wall: 0.375}
      - {size: [6 in, DN150], nominal: 6 in, outside: 6.625, wall: 0.432}
      - {size: [8 in, DN200], nominal: 8 in, outside: 8.625, wall: 0.500}
      - {size: [10 in, DN250], nominal: 10 in, outside: 10.75, wall: 0.594}
      - {size: [12 in, DN300], nominal: 12 in, outside: 12.75, wall: 0.688}
      - {size: [14 in, DN350], nominal: 14 in, outside: 14, wall: 0.750}
      - {size: [16 in, DN400], nominal: 16 in, outside: 16, wall: 0.844}
      - {size: [18 in, DN450], nominal: 18 in, outside: 18, wall: 0.938}
      - {size: [20 in, DN500], nominal: 20 in, outside: 20, wall: 1.031}
      - {size: [22 in, DN550], nominal: 22 in, outside: 22, wall: 1.125}
      - {size: [24 in, DN600], nominal: 24 in, outside: 24, wall: 1.219}
    examples:
      - {given: {size: DN80}, expect: {diameter: 2.9 in}, within: 0.01 %, source: hydraulic-institute-data}

  steel-sch-100:
    name: schedule 100 steel pipe
    aliases: [100, sch 100, schedule 100]
    source: asme-b36-10
    size_family: steel
    unit: in
    sizes:
      - {size: [8 in, DN200], nominal: 8 in, outside: 8.625, wall: 0.594}
      - {size: [10 in, DN250], nominal: 10 in, outside: 10.75, wall: 0.719}
      - {size: [12 in, DN300], nominal: 12 in, outside: 12.75, wall: 0.844}
      - {size: [14 in, DN350], nominal: 14 in, outside: 14, wall: 0.938}
      - {size: [16 in, DN400], nominal: 16 in, outside: 16, wall: 1.031}
      - {size: [18 in, DN450], nominal: 18 in, outside: 18, wall: 1.156}
      - {size: [20 in, DN500], nominal: 20 in, outside: 20, wall: 1.281}
      - {size: [22 in, DN550], nominal: 22 in, outside: 22, wall: 1.375}
      - {size: [24 in, DN600], nominal: 24 in, outside: 24, wall: 1.531}
    examples:
      - {given: {size: DN300}, expect: {diameter: 11.062 in}, within: 0.01 %, source: hydraulic-institute-data}

  steel-sch-120:
    name: schedule 120 steel pipe
    aliases: [120, sch 120, schedule 120]
    source: asme-b36-10
    size_family: steel-or-pvc
    unit: in
    sizes:
      - {size: [4 in, DN100], nominal: 4 in, outside: 4.5, wall: 0.438}
      - {size: [5 in, DN125], nominal: 5 in, outside: 5.563, wall: 0.500}
      - {size: [6 in, DN150], nominal: 6 in, outside: 6.625, wall: 0.562}
      - {size: [8 in, DN200], nominal: 8 in, outside: 8.625, wall: 0.719}
      - {size: [10 in, DN250], nominal: 10 in, outside: 10.75, wall: 0.844}
      - {size: [12 in, DN300], nominal: 12 in, outside: 12.75, wall: 1.000}
      - {size: [14 in, DN350], nominal: 14 in, outside: 14, wall: 1.094}
      - {size: [16 in, DN400], nominal: 16 in, outside: 16, wall: 1.219}
      - {size: [18 in, DN450], nominal: 18 in, outside: 18, wall: 1.375}
      - {size: [20 in, DN500], nominal: 20 in, outside: 20, wall: 1.500}
      - {size: [22 in, DN550], nominal: 22 in, outside: 22, wall: 1.625}
      - {size: [24 in, DN600], nominal: 24 in, outside: 24, wall: 1.812}
    examples:
      - {given: {size: DN300}, expect: {diameter: 10.75 in}, within: 0.01 %, source: hydraulic-institute-data}

  steel-sch-140:
    name: schedule 140 steel pipe
    aliases: [140, sch 140, schedule 140]
    source: asme-b36-10
    size_family: steel
    unit: in
    sizes:
      - {size: [8 in, DN200], nominal: 8 in, outside: 8.625, wall: 0.812}
      - {size: [10 in, DN250], nominal: 10 in, outside: 10.75, wall: 1.000}
      - {size: [12 in, DN300], nominal: 12 in, outside: 12.75, wall: 1.125}
      - {size: [14 in, DN350], nominal: 14 in, outside: 14, wall: 1.250}
      - {size: [16 in, DN400], nominal: 16 in, outside: 16, wall: 1.438}
      - {size: [18 in, DN450], nominal: 18 in, outside: 18, wall: 1.562}
      - {size: [20 in, DN500], nominal: 20 in, outside: 20, wall: 1.750}
      - {size: [22 in, DN550], nominal: 22 in, outside: 22, wall: 1.875}
      - {size: [24 in, DN600], nominal: 24 in, outside: 24, wall: 2.062}
    examples:
      - {given: {size: DN300}, expect: {diameter: 10.5 in}, within: 0.01 %, source: hydraulic-institute-data}

  steel-sch-160:
    name: schedule 160 steel pipe
    aliases: [160, sch 160, schedule 160]
    source: asme-b36-10
    size_family: steel
    notes: >-
      The Hydraulic Institute lists NPS 10 twice, with walls of 1.125 and 1.25 in; fluids confirms the first. Its sizes
      below NPS 1/2 are left out, for want of a second source.
    unit: in
    sizes:
      - {size: [1/2 in, DN15], nominal: 0.5 in, outside: 0.84, wall: 0.188}
      - {size: [3/4 in, DN20], nominal: 0.75 in, outside: 1.05, wall: 0.219}
      - {size: [1 in, DN25], nominal: 1 in, outside: 1.315, wall: 0.250}
      - {size: [1 1/4 in, DN32], nominal: 1.25 in, outside: 1.66, wall: 0.250}
      - {size: [1 1/2 in, DN40], nominal: 1.5 in, outside: 1.9, wall: 0.281}
      - {size: [2 in, DN50], nominal: 2 in, outside: 2.375, wall: 0.344}
      - {size: [2 1/2 in, DN65], nominal: 2.5 in, outside: 2.875, wall: 0.375}
      - {size: [3 in, DN80], nominal: 3 in, outside: 3.5, wall: 0.438}
      - {size: [4 in, DN100], nominal: 4 in, outside: 4.5, wall: 0.531}
      - {size: [5 in, DN125], nominal: 5 in, outside: 5.563, wall: 0.625}
      - {size: [6 in, DN150], nominal: 6 in, outside: 6.625, wall: 0.719}
      - {size: [8 in, DN200], nominal: 8 in, outside: 8.625, wall: 0.906}
      - {size: [10 in, DN250], nominal: 10 in, outside: 10.75, wall: 1.125}
      - {size: [12 in, DN300], nominal: 12 in, outside: 12.75, wall: 1.312}
      - {size: [14 in, DN350], nominal: 14 in, outside: 14, wall: 1.406}
      - {size: [16 in, DN400], nominal: 16 in, outside: 16, wall: 1.594}
      - {size: [18 in, DN450], nominal: 18 in, outside: 18, wall: 1.781}
      - {size: [20 in, DN500], nominal: 20 in, outside: 20, wall: 1.969}
      - {size: [22 in, DN550], nominal: 22 in, outside: 22, wall: 2.125}
      - {size: [24 in, DN600], nominal: 24 in, outside: 24, wall: 2.344}
    examples:
      - {given: {size: DN80}, expect: {diameter: 2.624 in}, within: 0.01 %, source: hydraulic-institute-data}
