el:
  title: Elhåndbogen
  names: [Elhåndbogen]
