title: BN1-131-1 Betjeningsvejledning for sikringsanlæg type BSS 2003
short: BSS 2003
publisher: Banedanmark
order: 3
single_page: true
