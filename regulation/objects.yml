# What a rule can apply to (`for=` in a rule block), and the title shown in the rule register.
hovedsignal: Hovedsignal
i-signal: I-signal
si-signal: SI-signal
vi-signal: VI-signal
pu-signal: PU-signal
su-signal: SU-signal
u-signal: U-signal
vu-signal: VU-signal
tu-signal: TU-signal
f-signal: F-signal
am-signal: AM-signal
ds-signal: DS-signal
vm-signal: VM-signal
dv-signal: DV-signal
signal: Signaler generelt
hastighedsviser: Hastighedsviser
sporskiftesignal: Sporskiftesignal
traktorvejssignal: Traktorvejssignal
signalkommission: Signalkommission
maerke: Mærker og skilte
stopmaerke: Mærke 17.12 "stop"
afstandsmaerke: Afstandsmærke
standsningsmaerke: Standsningsmærke
rangergraense: Rangergrænse
sporskifte: Sporskifte
sporskiftedrev: Sporskiftedrev
haandsving: Håndsving
laasebolt: Låsebolt
sporstopper: Sporstopper
togvejsspor: Togvejsspor
sidespor: Sidespor
togdetektering: Togdetektering
sporisolation: Sporisolation
akseltaeller: Akseltæller
hovedtogvej: Hovedtogvej
rangertogvej: Rangertogvej
tus-togvej: TUS-togvej
s-togvej: S-togvej
togvejsendepunkt: Togvejsendepunkt
sikkerhedsafstand: Sikkerhedsafstand
daekning: Dækning
oploesning: Opløsning og nødopløsning
linjeblok: Linjeblok
overkoersel: Overkørsel
varslingsanlaeg: Varslingsanlæg
atc: ATC
hkt: HKT
automatik: Automatisk drift
betjening: Betjening og visning
nummerering: Nummerering
sikringsanlaeg: Sikringsanlæg
forvaltning: Forvaltning og dispensation
