lygte: Lygte
bom: Bom
