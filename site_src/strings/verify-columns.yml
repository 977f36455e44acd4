# What each column of a signal list means, for the template's guide.
name:
  da: Signalets navn. Skal udfyldes. Et AM-signals navn slutter med nummeret, fx AM 1123.
  en: The signal's name. Required. An AM-signal's name ends in its number, such as AM 1123.
type:
  da: Signaltypen. Skal udfyldes. SI+DV og SU+DV er stationsbloksignaler med DV-signal.
  en: The signal type. Required. SI+DV and SU+DV are station block signals with a DV-signal.
position:
  da: Kilometreringen, som 12,345 eller 12+345.
  en: The position, as 12.345 or 12+345.
speed:
  da: Største hastighed mod signalet. Ved et endepunkt indkørselshastigheden, og ved et rent rangersignal rangerhastigheden.
  en: The highest speed towards the signal. At an end point the entry speed, and at a signal for shunting only the shunting speed.
visibility:
  da: Synligheden, målt efter afsnit 5.2.
  en: The visibility, measured as in section 5.2.
track:
  da: Sporet. På fri bane hovedsporets nummer.
  en: The track. On the open line, the main track's number.
direction:
  da: Om signalet gælder for kørsel med stigende eller faldende km.
  en: Whether the signal is for travel with rising or falling km.
recognition:
  da: Hvor langt ude signalet entydigt ses som togvejens endepunkt (afsnit 7.2).
  en: From how far the signal is clearly seen to be the route's end point (section 7.2).
overlap:
  da: Afstanden fra signalet til farepunktet bag det (afsnit 7.2).
  en: The distance from the signal to the danger point behind it (section 7.2).
points:
  da: Fra et I-signal til yderste sporskiftes tungespids eller frispormærke.
  en: From an I-signal to the toe or fouling mark of the outermost points.
joint:
  da: Fra signalet til togdetekteringsafsnittets grænse bag det.
  en: From the signal to the detection boundary behind it.
atc:
  da: Ja, hvis strækningen har fast ATC. ATC Togstop regnes som nej.
  en: Yes if the line has fixed ATC. ATC Togstop counts as no.
hkt:
  da: Ja på en S-bane med fuldstændig HKT.
  en: Yes on an S-bane line with full HKT.
line:
  da: Strækningens navn, hvis listen rummer flere med hver sin kilometrering.
  en: The line's name, if the list has several with their own km.
line_speed:
  da: For F-signaler og langsomme baner. Er cellen tom, bruges Hastighed, for et F-signal mindst hovedsignalets.
  en: For F-signals and slow lines. If the cell is empty, Speed is used, and for an F-signal at least its main signal's.
route_from:
  da: De signaler, som togvejene hertil begynder ved, adskilt med komma. Ellers bruges det forrige i samme spor og retning.
  en: The signals where the routes to this one start, separated by commas. Otherwise the one before on the same track and direction is used.
route_speed:
  da: Hastigheden ved begyndelsen af togvejen hertil. Ellers bruges startsignalets Hastighed, ved en indkørselstogvej endepunktets.
  en: The speed at the start of the route to this signal. Otherwise the first signal's Speed is used, and for an entry route the end point's.
announces:
  da: Et F-signals hovedsignal. Ellers bruges det næste i samme spor og retning.
  en: An F-signal's main signal. Otherwise the next on the same track and direction is used.
endpoint:
  da: Ja, hvis en indkørselstogvej ender ved signalet. Et PU-signal regnes som endepunkt, medmindre der står nej.
  en: Yes if an entry route ends at the signal. A PU-signal counts as an end point unless this says no.
passengers:
  da: Ja, hvis stationen har planmæssig passagerudveksling.
  en: Yes if the station has scheduled passenger exchange.
mutual_locking:
  da: Ja, hvis sporet har gensidig spærring mellem ind- og udkørselstogveje.
  en: Yes if the track has mutual locking between entry and exit routes.
tus:
  da: Ja, hvis kun TUS-togveje ender ved signalet.
  en: Yes if only TUS routes end at the signal.
s_route_only:
  da: Ja, hvis et DV-signal kun er endepunkt for S-togveje.
  en: Yes if a DV-signal ends S-routes only.
proceed_only:
  da: Ja, hvis et U-signal kun kan vise "kør" (regel 5.3.5-2).
  en: Yes if a U-signal can show only "kør" (rule 5.3.5-2).
shunting:
  da: Ja, hvis der normalt rangeres i hovedsporene bag et I-signal.
  en: Yes if shunting in the main tracks is normal behind an I-signal.
markers:
  da: Ja, hvis signalet varsles af afstandsmærker eller af et F-signal, der ikke står i listen.
  en: Yes if distance markers, or an F-signal that is not in the list, give warning of the signal.
danger_point:
  da: Fra et DV-signal til farepunktet (regel 5.3.7-5).
  en: From a DV-signal to the danger point (rule 5.3.7-5).
dependencies:
  da: Ja, hvis et DV-signal har afhængighederne i afsnit 7.5.3.1.
  en: Yes if a DV-signal has the dependencies of section 7.5.3.1.
unbroken:
  da: Den ubrudte del af synligheden for et overkørselssignal eller pilmærke (afsnit 5.3.9).
  en: The unbroken part of the visibility of a level-crossing signal or arrow marker (section 5.3.9).
kept_number:
  da: Ja, hvis et AM-signal er flyttet eller står på linje med et eksisterende og derfor har dets nummer.
  en: Yes if an AM-signal was moved, or stands in line with an existing one, and so has that number.
