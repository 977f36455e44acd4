# Documents that the regulation cites and that we do not hold.
atc:
  title: ATC anlægsbestemmelser
  names: [ATC anlægsbestemmelser, ATC-anlægsbestemmelser]
sr:
  title: SR
  names: [SR]
si:
  title: SI
  names: []
tib:
  title: TIB
  names: [TIB]
bn1-95:
  title: BN1-95
  names: [BN1-95]
overkoersler:
  title: Anlægsbestemmelser for overkørsler
  names: []
