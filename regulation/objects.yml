# What a rule can apply to (`for=` in a rule block). `is` names a broader kind, whose rules bind
# this object too. `names` are how a rule's text names it; docs/format.md explains both.
hovedsignal: {title: Hovedsignal, is: signal}
i-signal: {title: I-signal, is: hovedsignal, names: [I-]}
si-signal: {title: SI-signal, is: hovedsignal, names: [SI-]}
vi-signal: {title: VI-signal, is: hovedsignal, names: [VI-]}
pu-signal: {title: PU-signal, is: hovedsignal, names: [PU]}
su-signal: {title: SU-signal, is: hovedsignal, names: [SU]}
u-signal: {title: U-signal, is: hovedsignal, names: [U-]}
vu-signal: {title: VU-signal, is: hovedsignal, names: [VU]}
tu-signal: {title: TU-signal, is: hovedsignal, names: [TU]}
f-signal: {title: F-signal, is: signal, names: [F-]}
am-signal: {title: AM-signal, is: hovedsignal, names: [AM]}
ds-signal: {title: DS-signal, is: hovedsignal, names: [DS]}
vm-signal: {title: VM-signal, is: hovedsignal, names: [VM]}
dv-signal: {title: DV-signal, is: signal, names: [DV, dværgsignal]}
signal: Signaler generelt
hastighedsviser: {title: Hastighedsviser, names: [hastighedsviser]}
sporskiftesignal: {title: Sporskiftesignal, names: [sporskiftesignal]}
traktorvejssignal: {title: Traktorvejssignal, names: [traktorvejssignal]}
signalkommission: {title: Signalkommission, names: [signalkommission]}
maerke: Mærker og skilte
stopmaerke: {title: 'Mærke 17.12 "stop"', is: maerke, names: [stopmærke, mærke 17.12]}
afstandsmaerke: {title: Afstandsmærke, is: maerke, names: [afstandsmærke]}
standsningsmaerke: {title: Standsningsmærke, is: maerke, names: [standsningsmærke]}
rangergraense: {title: Rangergrænse, is: maerke, names: [rangergrænse]}
timeglas: {title: 'Mærke 17.5 ("timeglas")', is: maerke}
signalskilt: {title: Skilt eller mærke på et signal, is: maerke}
andet-maerke: {title: Andre mærker, is: maerke}
sporskifte: Sporskifte
sporskiftedrev: {title: Sporskiftedrev, names: [sporskiftedrev]}
haandsving: {title: Håndsving, names: [håndsving]}
laasebolt: {title: Låsebolt, names: [låsebolt]}
sporstopper: {title: Sporstopper, names: [sporstopper]}
togvejsspor: Togvejsspor
sidespor: Sidespor
togdetektering: Togdetektering
sporisolation: {title: Sporisolation, is: togdetektering, names: [sporisolation]}
akseltaeller: {title: Akseltæller, is: togdetektering, names: [akseltæller]}
hovedtogvej: Hovedtogvej
rangertogvej: {title: Rangertogvej, names: [rangertogvej]}
tus-togvej: {title: TUS-togvej, is: hovedtogvej, names: [TUS]}
s-togvej: {title: S-togvej, is: hovedtogvej, names: [S-togvej]}
togvejsendepunkt: Togvejsendepunkt
sikkerhedsafstand: Sikkerhedsafstand
daekning: Dækning
oploesning: Opløsning og nødopløsning
linjeblok: {title: Linjeblok, names: [linjeblok]}
overkoersel: {title: Overkørsel, names: [overkørsel, overkørsler]}
varslingsanlaeg: {title: Varslingsanlæg, names: [varslingsanlæg]}
atc: {title: ATC, names: [ATC]}
hkt: {title: HKT, names: [HKT]}
automatik: Automatisk drift
betjening: Betjening og visning
nummerering: Nummerering
sikringsanlaeg: Sikringsanlæg
forvaltning: Forvaltning og dispensation
