title: SODB Anlægsbestemmelser
short: Anlægsbestemmelser
publisher: Banedanmark
order: 1
