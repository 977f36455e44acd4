# What each column of a route table means, for the template's guide.
start:
  da: Signalet, hvor togvejen begynder, som det hedder i signallisten. Skal udfyldes.
  en: The signal where the route starts, as it is named in the signal list. Required.
end:
  da: Togvejens endepunkt. Skal udfyldes.
  en: The route's end point. Required.
speed:
  da: Største hastighed i togvejen.
  en: The highest speed in the route.
length:
  da: Den målte længde. Den går forud for signalernes Km, medmindre den er klart længere.
  en: The measured length. It goes before the signals' Km, unless it is clearly longer.
overlap:
  da: Sikkerhedsafstanden i denne togvej. Ellers bruges endepunktets.
  en: The overlap in this route. Otherwise the end point's is used.
tus:
  da: Ja for en togvej uden sikkerhedsafstand.
  en: Yes for a route without overlap.
recognition:
  da: Erkendelsesafstanden i denne togvej. Ellers bruges endepunktets.
  en: The recognition distance in this route. Otherwise the end point's is used.
mutual_locking:
  da: Ja, hvis sporet har gensidig spærring mellem ind- og udkørselstogveje.
  en: Yes if the track has mutual locking between entry and exit routes.
clearance:
  da: Fra en TUS-togvejs endepunkt til frispormærket.
  en: From a TUS route's end point to the fouling mark.
cover:
  da: Fra endepunktet til det dækkende signal.
  en: From the end point to the protecting signal.
shunting:
  da: Ja for en rangertogvej. En togvej fra et DV-signal regnes som en.
  en: Yes for a shunting route. A route from a DV-signal counts as one.
through:
  da: Om en udkørselstogvej kan indgå i en gennemkørselstogvej.
  en: Whether an exit route can be part of a through route.
positive:
  da: Om en indkørselstogvej forsignaleres positivt.
  en: Whether an entry route has positive distant signalling.
from_distant:
  da: Fra AM- eller F-signalet eller balisen til I-signalet. Ellers bruges listens F-signal.
  en: From the AM- or F-signal or the balise to the I-signal. Otherwise the list's F-signal is used.
to_points:
  da: Til tungespidsen i togvejens sidste sporskifte, fra startsignalet eller ved udkørsel fra standsningsstedet.
  en: To the toe of the route's last points, from the first signal or, for an exit route, from the stopping place.
release_distance:
  da: Fra begyndelsen af det afsnit, der starter opløsningstiden, til endepunktet.
  en: From the start of the section that starts the release time to the end point.
emergency_time:
  da: Den projekterede nødopløsningstid. Uden den vises kun kravet.
  en: The designed emergency release time. Without it, only the required time is shown.
release_time:
  da: Den projekterede opløsningstid for sikkerhedsafstanden. Uden den vises kun kravet.
  en: The designed release time of the overlap. Without it, only the required time is shown.
name:
  da: Togvejens navn eller nummer.
  en: The route's name or number.
station:
  da: Stationen, når flere signaler har samme navn.
  en: The station, where several signals have the same name.
line:
  da: Strækningen, når flere signaler har samme navn.
  en: The line, where several signals have the same name.
permission:
  da: En givet tilladelse, som rapporten viser.
  en: A granted permission, which the report shows.
through_points:
  da: Ja, hvis sporskifterne i denne togvejs sikkerhedsafstand er aflåst. Ellers bruges endepunktets svar.
  en: Yes if the points in this route's overlap are locked. Otherwise the end point's answer is used.
