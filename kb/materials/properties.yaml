# The elastic properties of a pipe wall, its family, and the sources that the files of materials share.
format_version: 1
quantities:
  youngs_modulus:
    name: Young's modulus of the pipe wall
    symbol: E
    aliases: [elastic_modulus]
    unit: Pa
    display: {SI: GPa, US: ksi}
    must_be: positive
    input: [pipe]
    overridable: true
  poisson_ratio:
    name: Poisson's ratio of the pipe wall
    symbol: nu_p
    aliases: [poissons_ratio]
    must_be: non-negative
    search: [0, 0.5]
    input: [pipe]
    overridable: true
  material_family:
    name: Family of the material
    symbol: material_family
    choices: [steel, lined-steel, iron, copper, pvc, polyethylene, pex, plastic, fibreglass, concrete, clay, other]
    notes: It says in which tables of sizes the pipe is made. A material without one suits any table.
  size_family:
    name: Family of the table of sizes
    symbol: size_family
    choices: [steel, steel-or-pvc, lined-steel, iron, copper, pvc, polyethylene, pex, plastic, fibreglass, concrete,
      clay]
    notes: PVC and other rigid plastics are made to schedules 40, 80 and 120 too, so those tables are steel-or-pvc.

sources:
  binder-1973:
    name: Binder (1973)
    published: Binder (1973), as eFunda credits it.
    read: 'eFunda, "Absolute Pipe Roughness", https://www.efunda.com/formulae/fluids/roughness.cfm'
  idelchik-roughness:
    name: Idelchik, roughness
    published: I. E. Idelchik, Handbook of Hydraulic Resistance, Begell House, 2007.
    read: The roughness tables of the Python library fluids 1.3.1. The book itself was not consulted.
  farshad-2006:
    name: Farshad and Rieke (2006)
    published: >-
      F. F. Farshad and H. H. Rieke, "Surface Roughness Design Values for Modern Pipes", SPE Drilling & Completion 21
      (2006), 212-215.
    read: The roughness tables of the Python library fluids 1.3.1. The paper itself was not consulted.
  modelica-roughness:
    name: Modelica library
    published: Idelchik (1994) and Miller (1990), as the library summarises them.
    read: The Modelica Standard Library's documentation of Modelica.Fluid.Types.Roughness.
  plastic-roughness:
    name: Roughness of plastics
    read: >-
      The value is the one for drawn plastic tubing in the Hydraulic Institute's Engineering Data Library, Table 3.A.1.
      The range is the one for PVC and plastic pipes at https://caetool.com/tag/surface-roughness.
  callister:
    name: Callister
    read: Callister's materials science textbook, Appendix B, Tables B.2 and B.3, in online copies of two editions.
  toolbox-roughness:
    name: Engineering ToolBox
    read: Its table of roughness, https://www.engineeringtoolbox.com/surface-roughness-ventilation-ducts-d_209.html
  toolbox-poisson:
    name: Engineering ToolBox, Poisson's ratio
    read: The Engineering ToolBox, https://www.engineeringtoolbox.com/poissons-ratio-d_1224.html
  triton-constants:
    name: Triton College
    read: '"Material Constants", http://academics.triton.edu/faculty/fheitzman/strengthofmaterials.html'
  engineers-data-handbook:
    name: Mechanical Engineer's Data Handbook
    read: >-
      Mechanical Engineer's Data Handbook, p. 238, in an online copy. Other tables put grey cast iron anywhere from 66
      to 173 GPa, so give the maker's figure where it matters.
  pipe-stiffness-article:
    name: Pipe stiffness article
    published: The PVC Pipe Association.
    read: http://www.frasers.com/news/understanding-pipe-stiffness-pvc-versus-ductile-iron-1416844095038
