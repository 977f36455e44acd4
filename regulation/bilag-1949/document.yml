title: SODB af 1949, Bilag I-VIII
short: Bilag af 1949
publisher: DSB
order: 2
