title: Ændring af signal "stop og ryk frem", 1970
short: Stop og ryk frem 1970
publisher: DSB
order: 4
single_page: true
