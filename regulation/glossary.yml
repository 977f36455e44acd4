# Terms and abbreviations. An expansion is given only where the sources support it.

# The regulation and its people
sodb:
  term: SODB
  expansion: Sikringsanlæggene og deres betjening
  english: SODB
  text: Banedanmarks regelværk om sikringsanlæg. Det rummer både anlægsbestemmelserne og betjeningsvejledninger til de enkelte anlægstyper.
  defined: anl/1.2
bn1:
  term: BN1
  english: BN1
  forms: [BN-1]
  text: Niveauet for regler med sikkerhedsmæssig begrundelse (markering S); en dispensation fra dem skal også godkendes af en CSM-assessor eller af sikkerhedsmyndigheden. Dokumenterne skriver ikke forkortelsen ud, men banenormernes numre begynder på samme måde.
  defined: anl/1.1-14
bn2:
  term: BN2
  english: BN2
  text: Niveauet for regler, der er begrundet i produktion (P), teknik (T) eller økonomi (Ø). Dokumenterne skriver ikke forkortelsen ud.
  defined: anl/1.1-14
dispensation:
  term: dispensation
  english: dispensation
  text: Tilladelse til at fravige en regel. Den gives af den instans, der forvalter bestemmelserne, og arkiveres med anlæggets tegninger.
  defined: anl/1.1
undtagelsesregel:
  term: undtagelsesregel
  english: exception rule
  forms: [undtagelsesregler, undtagelsesbestemmelse]
  text: En løsning, som bestemmelserne selv beskriver ved siden af hovedreglen. Den kræver tilladelse fra den forvaltende instans og dokumenterede overvejelser om risikoen.
  defined: anl/1.1-18
tsa:
  term: TSA
  english: TSA
  text: En fagligt ansvarlig i Banedanmark, som blandt andet vurderer ændringer efter CSM. Dokumenterne skriver ikke forkortelsen ud.
  defined: anl/1.1
csm:
  term: CSM
  english: CSM
  text: EU-reglerne, som risikoen ved en ændring vurderes efter (forordning 402/2013/EU). Dokumenterne skriver ikke forkortelsen ud.
  defined: anl/1.1
sr:
  term: SR
  expansion: Sikkerhedsreglement
  english: SR
  text: Reglementet af 1975, der fastlægger signalernes betydning og reglerne for kørsel. Anlægsbestemmelserne gælder, hvor Banedanmark forvalter banen efter SR.
  defined: anl/1.1
tib:
  term: TIB
  expansion: tjenestekøreplanens indledende bemærkninger
  english: TIB
  text: Her bekendtgøres blandt andet strækningernes hastigheder og bremsetabeller. Navnet er skrevet ud i bilag I fra 1949.
signalkommission:
  term: signalkommission
  english: signal sighting committee
  text: Gruppen, der bedømmer et signals placering og synlighed, som de opleves fra førerpladsen, og fører protokol over resultatet. Banedanmark leder den, og en stedkendt repræsentant for lokomotivførerne deltager.
  defined: anl/5.7
stationsbestyrer:
  term: stationsbestyrer
  english: signaller
  text: Den sikkerhedsuddannede person, der leder trafikken på en station og betjener sikringsanlægget, på stedet eller ved fjernstyring.

# Installations, track and operation
sikringsanlaeg:
  term: sikringsanlæg
  english: interlocking
  forms: [sikringsanlægget, sikringsanlæggene, sikringsanlæggets]
  text: Anlægget, der skaber afhængighed mellem sporskifter, togdetektering og signaler, så der kun gives signal til en sikret togvej. Typerne har navn efter et årstal, f.eks. DSB 1972.
centralapparat:
  term: centralapparat
  english: control panel
  forms: [capp]
  text: Fællesord for det sted, hvor sikringsanlægget betjenes lokalt, hvad enten det er en klassisk tavle, en skærm eller et udvendigt apparat.
  defined: anl/1.1-25
papp:
  term: PAPP
  expansion: perronapparat
  english: outdoor control panel
  forms: [Papp, udvendigt betjeningsapparat]
  text: Et udendørs apparat til lokal betjening af et sikringsanlæg. Navnet er skrevet ud i BN1-131-1.
  defined: bn1-131-1/1-2
fc:
  term: FC
  expansion: fjernstyringscentral
  english: remote control centre
  text: Stedet, hvorfra stationer og strækninger betjenes på afstand. Redegørelsen fra 1970 bruger både forkortelsen og det fulde ord.
sportavle:
  term: sportavle
  english: track diagram panel
  text: En tavle, hvor lamper (tableauer) i en skitse af sporene viser tilstanden for togdetektering, sporskifter og signaler.
  defined: bn1-131-1/1-2
udvendigt-betjeningsskab:
  term: udvendigt betjeningsskab
  english: outdoor control cabinet
  forms: [udvendige betjeningsskab, udvendige betjeningsskabe]
  text: Et skab på en fjernstyret station med de funktioner, som andre end stationsbestyreren skal kunne bruge ved fejl, f.eks. omstilling af sporskifter og håndsving.
  defined: anl/13.1
ag-drift:
  term: AG-drift
  expansion: automatisk gennemkørselsdrift
  english: automatic through working
  text: Driftsform, hvor et tog, der nærmer sig, selv udløser togvej og signal gennem stationen.
  defined: anl/8.1
magasindrift:
  term: magasindrift
  english: stored through working
  text: Automatisk gennemkørsel, der kun gælder det antal tog, som er valgt på forhånd.
  defined: anl/8.2-1
formelding:
  term: formelding
  english: train approach indication
  text: Besked med lys og lyd til stationsbestyreren om, at et tog nærmer sig, så togvejen kan stilles i tide.
  defined: anl/10.7
fri-bane:
  term: fri bane
  english: open line
  forms: [frie bane]
  text: Banen mellem stationerne, altså uden for stationsgrænserne.
  defined: anl/10
stationsgraense:
  term: stationsgrænse
  english: station boundary
  text: Skellet mellem en station og den fri bane. Det markeres normalt af I-signalet.
  defined: anl/5.4.2-1
hovedspor:
  term: hovedspor
  english: main track
  text: Et af strækningens spor mellem stationerne. Hvert hovedspor har sit nummer.
  defined: anl/10.6.1
togvejsspor:
  term: togvejsspor
  english: route track
  text: Et stationsspor, som hovedtogveje kan føre ad, i modsætning til et sidespor.
  defined: anl/4.1
sidespor:
  term: sidespor
  english: siding
  text: Et spor til rangering og henstilling, som hovedtogveje ikke fører ad. Sidespor findes også på fri bane (afsnit 10.5).
  defined: anl/7.5.2
dobbeltspor:
  term: dobbeltspor
  english: double track
  text: To hovedspor med hver sin normale køreretning, hvor kørsel ad venstre spor sker på enklere vilkår. Bestemmelserne holder det adskilt fra vekselspor.
  defined: anl/10.1.1.2
vekselspordrift:
  term: vekselspordrift
  english: bidirectional working
  forms: [vekselspor]
  text: Drift på flere hovedspor, hvor linjeblokken i hvert spor er lige god i begge retninger.
  defined: anl/10.1.1.2
fritrumsprofil:
  term: fritrumsprofil
  english: structure gauge
  text: Det tværsnit omkring sporet, som skal være fri for signaler, mærker og andre faste genstande.
  defined: anl/5.5
so:
  term: s.o.
  expansion: skinneoverkant
  english: top of rail
  text: Skinnens overside, som højden af signaler og mærker måles fra.
  defined: anl/5.5.1-1
sporstopper:
  term: sporstopper
  english: buffer stop
  forms: [sporstoppere]
  text: Konstruktionen for enden af et blindspor, som skal standse et køretøj. Den kan være fast eller bevægelig og kan være endepunkt for en togvej.
  defined: anl/14

# Points
sporskifte:
  term: sporskifte
  english: points
  forms: [spsk.]
  text: Sporkonstruktion med bevægelige tunger, der leder køretøjer ad den ene af to grene.
  defined: anl/2.1.1
centralbetjent-sporskifte:
  term: centralbetjent sporskifte
  english: centrally operated points
  forms: [centralbetjente sporskifter]
  text: Et sporskifte med drev, som omstilles fra sikringsanlægget.
  defined: anl/2.2
centralaflaast-sporskifte:
  term: centralaflåst sporskifte
  english: centrally locked points
  forms: [centralaflåste sporskifter]
  text: Et sporskifte, som omstilles på stedet, men låses og frigives fra sikringsanlægget. Det er enten el-stedbetjent eller sikret med nøglelås.
  defined: anl/2.2
el-stedbetjent-sporskifte:
  term: el-stedbetjent sporskifte
  english: locally operated electric points
  forms: [el-stedbetjente sporskifter]
  text: Et centralaflåst sporskifte med drev. Når det er frigivet, omstilles det med en kontakt på stedet.
  defined: anl/2.7.1-1
koblede-sporskifter:
  term: koblede sporskifter
  english: coupled points
  forms: [koblet sporskiftepar]
  text: To sporskifter i samme sporforbindelse, som betjenes under ét. Omstilles de efter hinanden, kaldes de førstløbende og sidstløbende.
  defined: anl/2.4-1
kontrol-paa-sporskifte:
  term: kontrol på sporskifte
  english: point detection
  forms: [kontrol på sporskifter, kontrol på sporskiftet]
  text: Sikringsanlæggets bekræftelse af, at tungerne ligger i den beordrede endestilling, og at der ikke er meldt opskæring. For et centralaflåst sporskifte betyder ordet, at det vises som aflåst.
  defined: anl/2.1.2-1
smuto:
  term: SMUTO
  expansion: sikring mod utidig omstilling
  english: track locking of points
  text: Funktionen, der hindrer et centralbetjent sporskifte i at skifte stilling, mens dets togdetekteringsafsnit er besat.
  defined: anl/2.5-1
frispormaerke:
  term: frispormærke
  english: fouling point
  text: Markerer stedet bag et sporskifte, hvorfra et køretøj i den ene gren står fri af kørsel i den anden. Mange afstande måles til eller fra det.
  defined: anl/2.5
tungespids:
  term: tungespids
  english: switch toe
  text: Den frie ende af sporskiftets tunger. Afstande foran sporskiftet måles hertil.
  defined: anl/2.5
opskaering:
  term: opskæring
  english: run-through
  text: Medgående kørsel gennem et sporskifte, der står til den anden gren, så hjulene tvinger tungerne til side.
  defined: anl/2.3
uopskaerligt-drev:
  term: uopskærligt drev
  english: non-trailable point machine
  forms: [uopskærlige drev, uopskærligt sporskiftedrev, uopskærlige sporskiftedrev]
  text: Et sporskiftedrev, som holder tungerne fast i stedet for at give efter som et opskærligt drev. Det bruges ved høj hastighed, og en opskæring giver store skader.
  defined: anl/2.3
stedbetjening:
  term: stedbetjening
  english: local operation
  text: Omstilling af et sporskifte ude på stedet, efter at det er frigivet fra sikringsanlægget.
  defined: anl/2.7
afloebssko:
  term: afløbssko
  english: derailer
  forms: [afløbsskoen]
  text: En anordning på skinnen, som afsporer et køretøj, før det når togvejssporet. Reglerne for sporskifter gælder som udgangspunkt også for den.
  defined: anl/7.5.2
afloebssporskifte:
  term: afløbssporskifte
  english: trap points
  text: Et sporskifte, hvis opgave er at afspore løbske køretøjer i retning bort fra togvejssporet.
  defined: anl/7.5.2
sporskiftehaandsving:
  term: sporskiftehåndsving
  english: point crank
  forms: [håndsving]
  text: Håndtaget, som et sporskiftedrev kan drejes med, når den elektriske omstilling svigter.
  defined: anl/2.10
laasebolt:
  term: låsebolt
  english: point clamp
  text: En fast eller transportabel lås, der holder en tunge på plads, når sporskiftet er opskåret eller mangler kontrol.
  defined: anl/2.11

# Train detection
togdetektering:
  term: togdetektering
  english: train detection
  text: Udstyr, der melder, om et stykke spor er frit eller besat. Det består af sporisolationer eller akseltællere.
  defined: anl/4
togdetekteringsafsnit:
  term: togdetekteringsafsnit
  english: train detection section
  forms: [togdetekteringsafsnittet, togdetekteringsafsnittene]
  text: Et stykke spor, som meldes frit eller besat under ét.
  defined: anl/4.2
sporisolation:
  term: sporisolation
  english: track circuit
  text: Togdetektering med en strømkreds i skinnerne, som køretøjets aksler kortslutter.
  defined: anl/4.2
isolation-12:
  term: isolation 12
  english: detection section 12
  forms: [12'er, 12'ere, isol 12]
  text: Det korte togdetekteringsafsnit mellem I-signalet og U-signalet. Det tilsvarende korte afsnit ved et AM-signal kaldes også en 12'er.
  defined: anl/4.2
isoleret-stoed:
  term: isoleret stød
  english: insulated rail joint
  forms: [isolerede stød, isoleret skinnestød, isolerede skinnestød, isolerstød]
  text: En elektrisk isolerende skinnesamling, der danner grænsen for en sporisolation.
  defined: anl/4.6
stoedloes-sporisolation:
  term: stødløs sporisolation
  english: jointless track circuit
  forms: [stødløse sporisolationer]
  text: En sporisolation, der afgrænses med forbindere mellem skinnerne i stedet for isolerede stød. Grænsen bliver derfor mindre skarp.
  defined: anl/4.2.2
ftgs:
  term: FTGS
  english: FTGS
  text: "Banedanmarks stødløse sporisolationer: FTGS 917 til korte afsnit og FTGS 46 til lange. Dokumenterne skriver ikke forkortelsen ud."
  defined: anl/4.2.2-1
s-forbinder:
  term: S-forbinder
  english: S-bond
  text: Forbindelsen mellem de to skinner, som skiller en stødløs sporisolation fra den næste. Afstande måles til en af dens tværforbindelser.
  defined: anl/4.2.2
akseltaeller:
  term: akseltæller
  english: axle counter
  text: Togdetektering, der tæller aksler ind i og ud af et afsnit og melder det frit, når tallene stemmer.
  defined: anl/17
taellepunkt:
  term: tællepunkt
  english: detection point
  text: Stedet i sporet, hvor en akseltællers sensorer registrerer hjulene.
  defined: anl/Anl 17 01
pendling:
  term: pendling
  english: partial traversing
  forms: [oscillation, wobling]
  text: At et hjul påvirker et tællepunkt og ruller tilbage uden at være kommet helt forbi.
  defined: anl/17.2.3-1
nulstilling:
  term: nulstilling
  english: reset
  text: "Betjening, der bringer et akseltællerafsnit tilbage til udgangspunktet efter en fejltælling. Den må kun være forberedende: afsnittet meldes først frit, når der er kørt over tællepunkter."
  defined: anl/17.9.1.1-1
hybridafsnit:
  term: hybridafsnit
  english: hybrid section
  forms: [hybridafsnittet]
  text: Ét togdetekteringsafsnit, der er sat sammen af akseltæller og sporisolation, som griber ind over hinanden.
  defined: anl/17.4.3-1
kunstig-besaettelse:
  term: kunstig besættelse
  english: artificial occupation
  text: En funktion, der får akseltællerafsnit til at fremstå besatte for linjeblokken under arbejde i sporet. Den træder i stedet for kortslutningsstroppe.
  defined: anl/17.10

# Signals
hovedsignal:
  term: hovedsignal
  english: main signal
  text: Fællesord for de signaler, der giver tog besked om stop eller kørsel ved stationer og på fri bane, bl.a. I-, SI-, SU-, U-, AM- og DS-signaler.
  defined: anl/5.4
i-signal:
  term: I-signal
  expansion: indkørselssignal
  english: I signal
  text: Hovedsignalet ved stationsgrænsen, som styrer kørslen ind på stationen.
  defined: anl/5.4.2-1
si-signal:
  term: SI-signal
  expansion: stationsbloksignal for indkørsel
  english: SI signal
  text: Et hovedsignal efter I-signalet, som deler indkørslen, f.eks. så togene kan følge tættere.
  defined: anl/5.4.6
pu-signal:
  term: PU-signal
  expansion: perronudkørselssignal
  english: PU signal
  forms: [PU]
  text: Signalet, hvor en udkørselstogvej begynder. Det kan også afslutte en hovedtogvej og virker med hvidt lys som dværgsignal.
  defined: anl/5.4.5
su-signal:
  term: SU-signal
  expansion: stationsbloksignal for udkørsel
  english: SU signal
  forms: [SU]
  text: Et hovedsignal før U-signalet, som deler udkørslen, så to tog kan være på vej ud efter hinanden.
  defined: anl/5.4.7
u-signal:
  term: U-signal
  expansion: udkørselssignal
  english: U signal
  text: Hovedsignalet, der giver tog adgang fra stationen til den fri bane.
  defined: anl/5.4.3-1
vi-signal:
  term: VI-signal
  expansion: venstrespor-indkørselssignal
  english: VI signal
  text: Ældre signal for indkørsel fra venstre spor på dobbeltspor. I nye anlæg bruges et I-signal i stedet.
  defined: anl/15.3.5
vu-signal:
  term: VU-signal
  expansion: venstrespor-udkørselssignal
  english: VU signal
  text: Signal for udkørsel til venstre spor på en dobbeltsporet strækning, hvor også dette spor har linjeblok.
  defined: anl/5.4.4
vm-signal:
  term: VM-signal
  expansion: venstrespor-mellembloksignal
  english: VM signal
  text: Ældre signal, der deler venstre spor i blokafsnit, og som kun står på VM-stationer. Dækker det også et farepunkt, hedder det VM/DS.
  defined: anl/15.6.3
am-signal:
  term: AM-signal
  english: AM signal
  forms: [mellembloksignal]
  text: Et mellembloksignal, altså et hovedsignal på fri bane, hvor et nyt blokafsnit begynder. Dokumenterne skriver ikke bogstaverne ud.
  defined: anl/10.2.2-1
ds-signal:
  term: DS-signal
  expansion: dækningssignal
  english: DS signal
  text: Et hovedsignal foran et farepunkt mellem stationerne, f.eks. et sidespor eller en bevægelig bro.
  defined: anl/10.2.3-1
am-ds-signal:
  term: AM/DS-signal
  english: AM/DS signal
  forms: [AM/DS]
  text: Et AM-signal, der samtidig dækker et farepunkt på fri bane.
  defined: anl/10.2.3-2
f-signal:
  term: F-signal
  expansion: fremskudt signal
  english: F signal
  forms: [fremskudte signal, fremskudte signaler, forsignal]
  text: Signal, der står et stykke foran et hovedsignal og varsler, hvad det viser.
  defined: anl/5.4.1
dv-signal:
  term: DV-signal
  expansion: dværgsignal
  english: DV signal
  forms: [DV]
  text: Et normalt lavt signal med hvide lys til rangering. Det kan også give dækning og være togvejsendepunkt.
  defined: anl/5.8
tu-signal:
  term: TU-signal
  english: TU signal
  text: En ældre signalform, der følger PU-signalets synlighedsregler. Dokumenterne skriver ikke forkortelsen ud.
  defined: anl/15.3.6
stationsbloksignal:
  term: stationsbloksignal
  english: station block signal
  text: Fællesord for SI- og SU-signaler.
  defined: anl/5.4.6
sporskiftesignal:
  term: sporskiftesignal
  english: points indicator
  text: Mekanisk eller elektrisk signal, der viser et sporskiftes stilling ude på stedet.
  defined: anl/2.6
overkoerselssignal:
  term: overkørselssignal
  english: level crossing signal
  text: Signal ved en automatisk sikret overkørsel, som fortæller lokomotivføreren, om den er sikret.
  defined: anl/5.3.9.1
uordenssignal:
  term: uordenssignal
  english: level crossing fault signal
  forms: [UO-signal]
  text: Signal, der advarer lokomotivføreren, når en automatisk sikret overkørsel ikke er sikret.
  defined: anl/5.3.9.2
traktorvejssignal:
  term: traktorvejssignal
  english: barrow crossing signal
  text: Brandgult blinklys ved en overgang, som bruges af perronkarrer og lignende, men ikke af passagerer.
  defined: anl/5.12
varslingsanlaeg:
  term: varslingsanlæg
  english: passenger warning system
  forms: [varslingsanlægget, varslingsanlæggene]
  text: Anlæg, der med lys og lyd advarer passagerer på en perronovergang om, at der kommer tog.
  defined: anl/5.11.1-1
hastighedsviser:
  term: hastighedsviser
  english: speed indicator
  text: En lysende viser på et signal, der med symbol eller tal angiver togvejens hastighed. En hastighedstavle er derimod et fast skilt.
  defined: anl/5.1.3
bogstavviser:
  term: bogstavviser
  english: letter route indicator
  text: En viser på et PU- eller SU-signal, der fortæller, hvilken strækning udkørslen fører til.
  defined: anl/5.4.5
reservetraad:
  term: reservetråd
  english: auxiliary filament
  text: En ekstra glødetråd, der holder lampen tændt, når hovedtråden er brændt over.
  defined: anl/5.1
fiktiv-lanterne:
  term: fiktiv lanterne
  english: virtual lamp
  forms: [fiktive lanterner, fiktive lanterne]
  text: En lanterne, som kun findes elektrisk, så ATC kan aflæse flere oplysninger, end signalet viser.
  defined: anl/5.4-4
forsignalering:
  term: forsignalering
  english: advance signalling
  text: Varsel om, hvad næste signal viser, givet af et F-signal eller af signalet før. Den er restriktiv, når toget skal regne med stop, og ellers positiv.
  defined: anl/5.4.1
sorf:
  term: SORF
  expansion: stop og ryk frem
  english: stop and proceed
  forms: [sorf]
  text: Signalbegreb, der lader et tog køre forsigtigt videre efter at have holdt foran signalet, når der ikke kan gives normalt signal. Den bindende betydning står i SR. Den historiske redegørelse fra 1970 forklarer [signalets betydning](ref:sorf-1970/1.2) og [datidens hastigheder](ref:sorf-1970/3.8).
koer-igennem:
  term: kør igennem
  english: proceed through
  text: Signalbegreb, der tillader kørsel og samtidig varsler, at også det næste signal tillader kørsel. Den bindende betydning står i SR.
betinget-stop:
  term: betinget stop
  english: conditional stop
  text: Signalbegreb på S-banen, som bruges, hvor tog med HKT kan køre videre efter HKT-informationen. Den bindende betydning står i SR.
  defined: anl/10.2.2
forbikoersel-forbudt:
  term: forbikørsel forbudt
  english: passing prohibited
  text: Stopstillingen med hvide lys. Den er normalstilling for DV- og VU-signaler og som hovedregel for PU-signaler.
  defined: anl/5.8
forbikoersel-tilladt:
  term: forbikørsel tilladt
  english: passing permitted
  text: Signalbegreb med hvide lys, der bruges i sikrede rangertogveje og i PU-signaler undervejs i en indkørselstogvej.
  defined: anl/5.8
forsigtig-forbikoersel-tilladt:
  term: forsigtig forbikørsel tilladt
  english: cautious passing permitted
  text: Signalbegreb med hvide lys til rangertogveje, hvor ikke alle betingelser for »forbikørsel tilladt« er opfyldt, f.eks. ved kørsel til sammenkobling.
  defined: anl/5.8
signalet-annulleret:
  term: signalet annulleret
  english: signal cancelled
  text: Visning, der sætter et DV- eller PU-signal ud af kraft, så der kan rangeres forbi det uden rangertogvej.
  defined: anl/2.8
synlighed:
  term: synlighed
  english: visibility
  forms: [synlighedsafstand, signalsynlighed]
  text: Den strækning foran et signal eller mærke, hvor lokomotivføreren kan se det. Afbrudte stykker kan på visse vilkår lægges sammen.
  defined: anl/5.2
erkendelsesafstand:
  term: erkendelsesafstand
  english: recognition distance
  text: Afstanden, hvorfra lokomotivføreren både ser signalet og er sikker på, at netop det afslutter togvejen. Den er kortere end synligheden, hvis spor eller lys kan forveksles.
  defined: anl/7.2-8
iagttagelsestid:
  term: iagttagelsestid
  english: observation time
  forms: [signaliagttagelsestid]
  text: Den tid, lokomotivføreren har til at aflæse et signal. Kravene til synlighed bygger på den.
  defined: anl/5.2

# Markers
afstandsmaerke:
  term: afstandsmærke
  english: distance marker
  text: Tavler foran et hovedsignal, der viser, hvor langt der er igen, så lokomotivføreren kan bremse efter dem.
  defined: anl/5.13.2
maerke-17-12:
  term: mærke 17.12
  english: stop marker
  forms: [stopmærke, mærke "stop", mærke »stop«]
  text: Mærket »stop«. Det kan afslutte en hovedtogvej, når videre kørsel sker som rangering.
  defined: anl/5.13.1-1
standsningsmaerke:
  term: standsningsmærke
  english: stopping marker
  text: Mærke, der viser, hvor et tog skal holde, især ved perron. S-mærket (mærke 17.18) er et af dem.
  defined: anl/5.13.3-1
hkt-standsningsmaerke:
  term: HKT-standsningsmærke
  english: HKT stopping marker
  forms: [HKT-mærke]
  text: Mærke, der afslutter en S-togvej eller et HKT-afsnit.
  defined: anl/5.13.3-7
rangergraense:
  term: rangergrænse
  english: limit of shunt
  forms: [rangergrænsemærke, mærke 17.10]
  text: Det yderste sted, som rangering må nå uden særlig tilladelse. Det vises med mærke 17.10.
  defined: anl/5.13.4-2
pilmaerke:
  term: pilmærke
  english: arrow marker
  forms: [mærke 11.5]
  text: Mærke 11.5, der varsler en automatisk sikret overkørsel forude.
  defined: anl/5.3.9.3
timeglas:
  term: timeglas
  english: hourglass marker
  forms: [mærke 17.5, holdested uden dækningssignal]
  text: Mærke 17.5. Det varsler et holdested eller sidespor på fri bane, som intet signal dækker.
  defined: anl/10.3.3
stop-for-farepunkt:
  term: stop for farepunkt
  english: stop for danger point
  forms: [mærke 17.13]
  text: Mærke 17.13, hvis tekst nævner det, der skal standses for, f.eks. et dværgsignal eller et sporskifte.
  defined: anl/5.13.8
gyldighedsmaerke:
  term: gyldighedsmærke
  english: applicability marker
  text: Mærke, der udpeger det spor, et signal gælder for, især når signalet står i den usædvanlige side.
  defined: anl/5.13.9
o-maerke:
  term: O-mærke
  english: O marker
  forms: [mærke 11.6]
  text: Mærke 11.6, som sidder på et signal, der dækker en automatisk sikret overkørsel.
  defined: anl/10.2.4

# Routes
togvej:
  term: togvej
  english: route
  text: En sikret kørevej fra et begyndelsespunkt til et endepunkt. Den er enten en hovedtogvej eller en rangertogvej.
  defined: anl/7
hovedtogvej:
  term: hovedtogvej
  english: main route
  forms: [H-togvej]
  text: Fællesord for togveje til indkørsel, udkørsel og gennemkørsel.
  defined: anl/7-1
indkoerselstogvej:
  term: indkørselstogvej
  english: entry route
  text: En hovedtogvej ind på stationen. Den begynder normalt ved et I- eller SI-signal.
  defined: anl/7
udkoerselstogvej:
  term: udkørselstogvej
  english: exit route
  text: En hovedtogvej fra et stationsspor ud mod den fri bane.
  defined: anl/7
gennemkoerselstogvej:
  term: gennemkørselstogvej
  english: through route
  text: En hovedtogvej gennem hele stationen, sat sammen af indkørsel og udkørsel.
  defined: anl/7
rangertogvej:
  term: rangertogvej
  english: shunt route
  forms: [R-togvej]
  text: En togvej til rangering. Der gives signal til den med hvide lys i DV- eller PU-signaler.
  defined: anl/6
s-togvej:
  term: S-togvej
  english: S route
  text: En hovedtogvej på S-banen, hvor toget får sin hastighed gennem HKT.
  defined: anl/7
y-togvej:
  term: Y-togvej
  english: Y route
  text: En togvej på S-banen, hvor der køres efter de ydre signaler, i modsætning til en S-togvej.
  defined: anl/7.2-20
tus:
  term: TUS
  expansion: togvej uden sikkerhedsafstand
  english: route without overlap
  forms: [TUS-togvej, togveje uden sikkerhedsafstand]
  text: En indkørselstogvej, hvor sporet kan være optaget lige bag endepunktet. Den signaleres restriktivt og ender ved et PU-signal eller foran en sporstopper. Før hed den [afkortet togvej](ref:bilag-1949/Bilag-V).
  defined: anl/7.6
sammenkoblingstogvej:
  term: sammenkoblingstogvej
  english: coupling route
  text: En togvej til tog, der skal kobles sammen ved perron. Fra dens endepunkt køres det sidste stykke som rangering.
  defined: anl/7.6.6-1
togvejsendepunkt:
  term: togvejsendepunkt
  english: route end point
  forms: [togvejens endepunkt]
  text: "Stedet, hvor togvejen slutter, og hvor toget senest skal holde: et signal, et mærke eller en sporstopper."
  defined: anl/7.4
togvejslaengde:
  term: togvejslængde
  english: route length
  text: Afstanden fra signalet, hvor togvejen begynder, til dens endepunkt. Den skal give plads til reaktionstid og bremsning.
  defined: anl/7.1-1
sikkerhedsafstand:
  term: sikkerhedsafstand
  english: overlap
  text: Det sikrede sporstykke bag togvejens endepunkt, som giver plads til et tog, der ikke når at standse. Det måles frem til farepunktet.
  defined: anl/7.2-1
farepunkt:
  term: farepunkt
  english: danger point
  text: Det første sted, hvor en forbikørsel kan gøre skade, f.eks. en tungespids eller et frispormærke. Afsnit 5.3.7 afgrænser ordet for DV-signaler, og bilag I fra 1949 bruger det også om det næste signal.
  defined: anl/7.2-2
daekning:
  term: dækning
  english: protection
  text: Beskyttelse af en togvej mod køretøjer, der kommer fra siden eller ind mod endepunktet. At et signal dækker et sted, betyder mere alment, at det kan standse kørslen hen til det.
  defined: anl/7.5.1-2
sidedaekning:
  term: sidedækning
  english: flank protection
  text: Dækning mod køretøjer, der kan komme ind i togvejen fra siden.
  defined: anl/7.5.5
endedaekning:
  term: endedækning
  english: head-on protection
  text: Dækning mod køretøjer, der kommer ind mod togvejens endepunkt forfra.
  defined: anl/7.5.5
spormaessig-daekning:
  term: spormæssig dækning
  english: physical protection
  text: Dækning med et sporskifte, afløbssporskifte eller en afløbssko, som fysisk holder køretøjer ude af togvejen.
  defined: anl/7.5.2-2
signalmaessig-daekning:
  term: signalmæssig dækning
  english: protection by signal
  text: Dækning med et signal i stopstilling. Den virker kun, hvis signalet bliver respekteret, og standser ikke løbske vogne.
  defined: anl/7.5.2
roede-dvaerge:
  term: røde dværge
  english: red dwarfs
  text: Kaldenavn for DV- og PU-signaler, der er markeret med rødt på sportavlen eller skærmen. Her er det en instruktion og ikke teknikken, der hindrer rangertogvej til signalet, mens det dækker en hovedtogvej tæt på.
  defined: anl/7.5.3.2-3
togvejsfastlaegning:
  term: togvejsfastlægning
  english: route locking
  text: Låsning af en indstillet togvej, så dens sporskifter ikke kan omstilles, før den opløses.
  defined: anl/7.2
togvejsoploesning:
  term: togvejsopløsning
  english: route release
  text: Ophævelse af fastlægningen. Det sker normalt af sig selv, når toget har kørt gennem togvejen.
  defined: anl/7.7
noedoploesning:
  term: nødopløsning
  english: emergency release
  text: Ophævelse af en fastlagt togvej ved en betjeningshandling. I hovedtogveje giver en tidsforsinkelse normalt et tog på vej tid til at standse først.
  defined: anl/7.7
eftertidsspaerre:
  term: eftertidsspærre
  english: time-delayed locking
  text: En tidsstyret spærring, der holder sikkerhedsafstanden og togvejens ubefarede del låst, til toget må antages at holde.
  defined: anl/7.7.6
gensidig-spaerring:
  term: gensidig spærring
  english: mutual locking
  forms: [gensidige spærringer]
  text: Afhængighed, der gør, at udkørsel først kan stilles, når både indkørslen og dens sikkerhedsafstand er opløst. Alle tog i sporet må derfor standse.
  defined: anl/7.2-13

# Line block and train control
linjeblok:
  term: linjeblok
  english: line block
  forms: [linieblok, linjeblokken, linjeblokanlæg, linieblokanlæg]
  text: Sikringen mellem stationerne. Den hindrer signal i begge retninger ad samme spor på én gang og signal til et blokafsnit, som det forrige tog ikke har forladt.
  defined: anl/10.1.1
blokafsnit:
  term: blokafsnit
  english: block section
  forms: [blokafsnittet, blokafsnittene, blokinterval]
  text: Et stykke af et hovedspor med linjeblok, fra ét hovedsignal til det næste.
  defined: anl/10.1.3
gentagelsesspaerre:
  term: gentagelsesspærre
  english: repeat lock
  text: Spærring, der hindrer nyt signal til et blokafsnit, indtil toget er registreret forbi næste signal, og dette har vist stop.
  defined: anl/10.1.1-2
signalblok:
  term: signalblok
  english: signal block
  text: Ældre navn for linjeblok, der har retningsspærring og gentagelsesspærre, men mangler togdetektering.
  defined: anl/10.1.1
vm-station:
  term: VM-station
  english: VM station
  forms: [VM-sikringsanlæg]
  text: Et ældre anlæg på dobbeltspor, der giver flere blokafsnit ved kørsel ad venstre spor.
  defined: anl/15.6.2-1
atc:
  term: ATC
  english: ATC
  text: Fjernbanernes togkontrolanlæg, der overvåger togets hastighed og bremser det om nødvendigt. Dokumenterne skriver ikke forkortelsen ud.
  defined: anl/1.1
atc-togstop:
  term: ATC-togstop
  english: ATC train stop
  forms: [ATC togstop]
  text: Et enklere fast togkontrolanlæg end ATC. Lempelser for strækninger med ATC gælder ikke uden videre her.
  defined: anl/1.1
balise:
  term: balise
  english: balise
  forms: [ATC-balise]
  text: En sender i sporet, der giver togets ATC oplysninger i det punkt, hvor toget passerer.
linjeleder:
  term: linjeleder
  english: inductive loop
  forms: [linieleder]
  text: Et kabel i sporet, der sender ATC- eller HKT-oplysninger til toget over en strækning. Toget får dermed besked om et signalskift, før det når signalet.
hkt:
  term: HKT
  english: HKT
  text: S-banens togkontrolanlæg, som løbende sender hastighed eller stopinformation til toget gennem sløjfer i sporet. Dokumenterne skriver ikke forkortelsen ud.
  defined: anl/7.2
hkt-afsnit:
  term: HKT-afsnit
  english: HKT section
  forms: [HKT-afsnittet]
  text: Et stykke spor med egen HKT-information, som ender ved et HKT-standsningsmærke. Et blokafsnit kan rumme flere.
  defined: anl/10.3.4
s-relae:
  term: S-relæ
  english: S relay
  forms: [stoprelæ, stopisolation]
  text: En kort, overlejret sporisolation ved et endepunkt på S-banen. Kører et tog ind på den mod stop, forsvinder HKT-informationen, og toget nødbremses.
  defined: anl/7.2-22
rys:
  term: RYS
  expansion: reduceret ydre signalgivning
  english: reduced lineside signalling
  text: U- og AM-signaler med kun rød og én grøn lanterne, hvor resten af oplysningerne gives gennem ATC. De bruges kun på de strækninger, som afsnit 16.1 nævner.
  defined: anl/16.1-1
