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
  da: Største hastighed inden for synlighedsafstanden. Ved et endepunkt uden Indkørselshastighed er det den, og ved et rent rangersignal rangerhastigheden.
  en: The highest speed within sight of the signal. At an end point without an Entry speed it is that, and at a signal for shunting only the shunting speed.
visibility:
  da: Synligheden, målt efter afsnit 5.2.
  en: The visibility, measured as in section 5.2.
track:
  da: Sporet. På fri bane hovedsporets nummer. Skriv 1+2, hvis signalet gælder flere.
  en: The track. On the open line, the main track's number. Write 1+2 if the signal serves several.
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
  da: Til det første sporskiftes tungespids eller frispormærke bag signalet eller rangergrænsen.
  en: To the toe or fouling mark of the first points behind the signal or shunting limit.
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
  da: Banens hastighed. Uden den vides kun, at den mindst er rækkens andre hastigheder.
  en: The speed of the line. Without it, it is only known to be at least the row's other speeds.
route_from:
  da: De signaler, som togvejene hertil begynder ved, adskilt med komma. Uden den og uden togvejstabel prøves alle de signaler, det kan være.
  en: The signals where the routes to this one start, separated by commas. Without it and without a route table, every signal that it could be is tried.
route_speed:
  da: Hastigheden ved begyndelsen af togvejen hertil.
  en: The speed at the start of the route to this signal.
announces:
  da: Det hovedsignal, som et F-signal, et afstandsmærke eller en rangergrænse hører til.
  en: The main signal that an F-signal, a distance marker or a shunting limit belongs to.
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
  da: Ja, hvis der normalt rangeres i hovedsporene bag et I-signal, eller hvis tog og rangertræk kan være i samme spor ved et AM/DS-signal.
  en: Yes if shunting in the main tracks is normal behind an I-signal, or if a train and a shunting move can share the track at an AM/DS-signal.
markers:
  da: Ja, hvis signalet har afstandsmærker, som ikke står i listen.
  en: Yes if the signal has distance markers that are not in the list.
danger_point:
  da: Fra et DV-, DS- eller AM/DS-signal til farepunktet.
  en: From a DV-, DS- or AM/DS-signal to the danger point.
dependencies:
  da: Ja, hvis et DV-signal har afhængighederne i afsnit 7.5.3.1.
  en: Yes if a DV-signal has the dependencies of section 7.5.3.1.
unbroken:
  da: Den ubrudte del af synligheden for et overkørselssignal eller pilmærke (afsnit 5.3.9).
  en: The unbroken part of the visibility of a level-crossing signal or arrow marker (section 5.3.9).
kept_number:
  da: Ja, hvis et AM-signal er flyttet eller står på linje med et eksisterende og derfor har dets nummer.
  en: Yes if an AM-signal was moved, or stands in line with an existing one, and so has that number.
entry_speed:
  da: Hastigheden i indkørselstogvejen. Ved et I-signal gælder den efter signalet og siger intet om synligheden.
  en: The speed in the entry route. At an I-signal it applies after the signal, and says nothing of the visibility.
route_length:
  da: Den målte længde af togvejen hertil. Den går forud for Km, medmindre den er klart længere.
  en: The measured length of the route to this signal. It goes before the Km, unless it is clearly longer.
jump:
  da: Et spring på strækningen, skrevet med stigende km som 12,400 = 12,700. Det kan stå i en række for sig.
  en: A jump on the line, written for rising km as 12.400 = 12.700. It may stand in a row of its own.
station:
  da: Stationens navn. Togvejstabellen bruger det, når flere signaler har samme navn.
  en: The station's name. The route table uses it where several signals have the same name.
clearance:
  da: Fra et dækkende signal, en afløbssko eller et TUS-endepunkt til frispormærket.
  en: From a protecting signal, a derailer or a TUS end point to the fouling mark.
cover:
  da: Fra et endepunkt til det dækkende signal bag det.
  en: From an end point to the protecting signal behind it.
shunting_limit:
  da: Fra et I- eller AM/DS-signal til rangergrænsen, hvis mærket ikke har sin egen række.
  en: From an I- or AM/DS-signal to the shunting limit, if the marker has no row of its own.
halt:
  da: Fra en overkørsel til nærmeste trinbræt, hvis det ikke har sin egen række.
  en: From a level crossing to the nearest halt, if that has no row of its own.
section_length:
  da: Længden af et togdetekteringsafsnit. Ved et signal er det afsnittet bag det.
  en: The length of a detection section. At a signal it is the section behind it.
indicator:
  da: Synligheden af signalets hastighedsviser.
  en: The visibility of the signal's speed indicator.
announced:
  da: Ja, hvis det foregående hovedsignal, eller et F-signal uden for listen, forsignalerer signalet.
  en: Yes if the main signal before, or an F-signal outside the list, announces the signal.
left_track:
  da: Ja for et I-signal til venstre spor på dobbeltspor.
  en: Yes for an I-signal for the left track of a double-track line.
proceed_to_stop:
  da: Om et PU- eller SU-signal kan vise "kør", mens det næste udkørselssignal viser "stop".
  en: Whether a PU- or SU-signal can show "proceed" while the next exit signal shows "stop".
opposing_locked:
  da: Ja, hvis togvejen hertil og togvejen til det modsatte signal ikke kan være stillet på én gang.
  en: Yes if the route to this signal and the route to the opposing one cannot be set at the same time.
at_buffer:
  da: Ja, hvis et stopmærke står lige foran en sporstopper.
  en: Yes if a stop marker stands right before a buffer stop.
line_block:
  da: Om strækningen ved et DS-signal har linjeblok. Et AM-signal som nabo regnes som ja.
  en: Whether the line at a DS-signal has line block. An AM-signal as its neighbour counts as yes.
covers_crossing:
  da: Ja, hvis et DS- eller AM/DS-signal kun dækker en overkørsel.
  en: Yes if a DS- or AM/DS-signal only protects a level crossing.
late_activation:
  da: Om en overkørsel har sen tænding.
  en: Whether a level crossing has late activation.
covered:
  da: Om et hovedsignal eller et dækningssignal dækker en overkørsel.
  en: Whether a main signal or a protecting signal protects a level crossing.
jointless:
  da: Om et togdetekteringsafsnit er en stødløs sporisolation.
  en: Whether a detection section is a jointless track circuit.
boundary:
  da: Ja, hvis en rangergrænse viser stationsgrænsen på en gods- eller havnebane.
  en: Yes if a shunting limit shows the station boundary on a freight or harbour line.
existing:
  da: Ja, hvis en isolation 12 eller et stopmærke hører til et bestående anlæg.
  en: Yes if an isolation 12 or a stop marker belongs to an existing installation.
permission:
  da: En givet tilladelse, fx et sagsnummer. Rapporten viser den, men resultatet ændres ikke.
  en: A granted permission, such as a case number. The report shows it, but the result does not change.
through_points:
  da: Ja, hvis sporskifter og afløbssko inden for sikkerhedsafstanden er aflåst, så de ikke er farepunkter.
  en: Yes if the points and derailers within the overlap are locked, so that they are not danger points.
