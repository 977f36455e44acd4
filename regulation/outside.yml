# Documents that the regulation cites and that we do not hold.

# Rulebooks and instructions
sr:
  title: SR
  names: [SR, Sikkerhedsreglement 1975]
  text: Sikkerhedsreglementet af 1975 med signalernes betydning og reglerne for kørsel; tekster fra før 1975 henviser med samme forkortelse til forgængeren.
sr-1935:
  title: SR af 1935
  names: [SR af 1935]
  text: En tidligere udgave af sikkerhedsreglementet, hvor frispormærket var seneste standsningssted.
sir:
  title: SIR
  names: [SIR]
  text: Det ældre reglement om signaler og mærker. Siden 1975 har stoffet stået i SR.
si:
  title: SI
  names: []
  text: Et regelsæt, der rummer grunddefinitionen af S-togveje; dokumenterne skriver ikke navnet ud.
sin:
  title: SIN
  names: [SIN, SIN-G, SIN-instruks]
  text: Instrukser, blandt andet for bestemte stationer og strækninger og for sidespor på godsbaner; dokumenterne skriver ikke navnet ud.
tib:
  title: TIB
  names: [TIB]
  text: Tjenestekøreplanens indledende bemærkninger, som oplyser strækningernes hastigheder og bremsetabeller.
oeresund-tsf:
  title: Øresundsbro Konsortiets Trafiksikkerhedsforskrift
  names: [Trafiksikkerhedsforskrift, trafiksikkerhedsforskrift]
  text: Konsortiets forskrift, der blandt andet beskriver panelerne til kunstig besættelse i Øresundstunnelen.
arbejdstilsynet:
  title: Arbejdstilsynets regler
  names: [Arbejdstilsynets regler]
  text: Arbejdsmiljøreglerne, som også skal overholdes ved traktorvejssignaler; dokumenterne nævner ingen bestemt forskrift.

# Other design rules and manuals
atc:
  title: ATC anlægsbestemmelser
  names: [ATC anlægsbestemmelser, ATC-anlægsbestemmelser, ATC Anlægsbestemmelser, ATC anlægsbestemmelserne, ATC-anlægsbestemmelserne]
  text: Kravene til faste ATC-anlæg, herunder baliser, linjeledere og flankesikring.
overkoersler:
  title: Anlægsbestemmelser for overkørsler
  names: [SODB anlægsbestemmelser for automatisk sikrede overkørsler, anlægsbestemmelser for automatisk sikrede overkørsler, anlægsbestemmelserne for automatisk sikrede overkørsler, anlægsbestemmelser for overkørsler, anlægsbestemmelserne for overkørsler, Anlægsbestemmelser for overkørsler, SODB for overkørsler]
  text: Den del af SODB, der handler om automatisk sikrede overkørsler og deres samspil med sikringsanlæg.
overkoerselsregler:
  title: Regler for sikring af jernbaneoverkørsler åbne for almindelig færdsel
  names: [Regler for sikring af jernbaneoverkørsler, regelsæt for overkørsler åbne for almindelig færdsel]
  text: Et regelsæt om overkørsler, hvis afstande til pilmærket er søgt afstemt med togvejslængderne.
sodb-anlaegstype:
  title: SODB for den enkelte sikringsanlægstype
  names: [SODB for den aktuelle sikringsanlægstype]
  text: Betjeningsvejledningerne til hver type sikringsanlæg, hvoraf kun den til BSS 2003 er med her.
sodb-lokal:
  title: SODB lokal beskrivelse
  names: [SODB lokal beskrivelse, lokal SODB-beskrivelse]
  text: Beskrivelsen af det enkelte sikringsanlæg, som følger med dets sikringsplaner.
sctc:
  title: Betjeningsvejledning for fjernstyring med SCTC
  names: []
  text: Vejledningen til det fjernstyringssystem, der hører til BSS 2003.
omstillingsanlaeg:
  title: Anlægsbestemmelser for omstillingsanlæg
  names: []
  text: Det særskilte normgrundlag for omstillingsanlæg i usikret område.
fritrumsprofiler:
  title: Reglerne for fritrumsprofiler
  names: [reglerne for fritrumsprofiler, profilreglerne]
  text: Reglerne om det rum omkring sporet, som signaler og mærker skal stå uden for.
hkt-projektering:
  title: HKT-projekteringsforskriften
  names: [HKT-projekteringsforskriften]
  text: Forskriften, der bestemmer togvejslængderne for S-tog, som kører på HKT.
anlaegsforskrifter:
  title: De tekniske anlægsforskrifter
  names: [tekniske anlægsforskrifter]
  text: Forskrifter for udstyr med en rent teknisk opgave, f.eks. overlejrede sporisolationer.
funktionsspecifikation:
  title: Banedanmarks funktionsspecifikation
  names: [Banedanmarks funktionsspecifikation]
  text: Banedanmarks krav til nye typer sikringsanlæg.

# Banenormer
bn1-95:
  title: BN1-95
  names: [BN1-95, BN 1-95]
  text: Banenormen om, hvordan sporstoppere projekteres, etableres og tilstandsvurderes.
bn1-77:
  title: BN1-77
  names: [BN1-77]
  text: En af tre banenormer, der fastlægger, hvordan spor med akseltællere vises på skærm.
bn2-78:
  title: BN2-78
  names: [BN2-78]
  text: Banenorm om visning på skærm, som har optaget SKA-notatets krav.
bn3-79:
  title: BN3-79
  names: [BN3-79]
  text: Banenorm om visning på skærm, som ligesom BN2-78 har optaget SKA-notatets krav.
bn2-74:
  title: BN2-74
  names: [BN2-74]
  text: Banedanmarks krav til køretøjer, herunder til hjulenes diameter.

# International rules
csm:
  title: CSM RA, forordning 402/2013/EU
  names: [CSM RA, CSM-RA, CSM-forordningen, 402/2013/EU]
  text: EU-forordningen, som farer ved en ændring identificeres og håndteres efter.
tsi-ccs:
  title: TSI CCS
  names: [TSI CCS, TSI-CCS]
  text: TSI for togkontrol og kommunikation, der blandt andet begrænser afstanden fra et køretøjs aksel til dets puffer.
uic-512:
  title: UIC fiche 512
  names: [UIC fiche 512, UIC-fiche 512]
  text: Det UIC-blad, hvor reglerne om køretøjers udhæng stod før TSI CCS.
uic-sikkerhedsafstand:
  title: UIC's fiche om sikkerhedsafstande
  names: ["UIC's fiche"]
  text: Et UIC-blad, nævnt uden nummer, som lader fjendtlige togveje dele sikkerhedsafstand.

# Drawings and specifications
bladtegninger:
  title: Sporskifternes bladtegninger
  names: [bladtegninger, bladtegningerne, bladtegningen]
  text: Tegningerne af hver sporskiftetype, som fastlægger drevenes antal og type.
en-kn-030:
  title: EN/KN 030 - 035
  names: [EN/KN 030 - 035, EN/KN 030-035, EN/KN 030–035]
  text: Serien af normaltegninger over sporskiftesignaler.
en-810:
  title: EN 810 R nr. 3071 og 3072
  names: [EN 810]
  text: Elektrisk normaltegning med grænserne for signallysets farver.
sn-091:
  title: SN 091 V nr. 0776
  names: [SN 091]
  text: Normaltegning om valg af linser til signallanterner.
in-063:
  title: IN 063
  names: [IN 063]
  text: Elektrisk normaltegning med detailregler for afstandsmærker.
sn-063:
  title: SN 063
  names: [SN 063]
  text: Normaltegning, der sammen med IN 063 giver detailreglerne for afstandsmærker.
en-068-06:
  title: EN 068.06
  names: [EN068.06, EN 068.06]
  text: Beskriver udformningen af mærket »stop for farepunkt«.
sn-650:
  title: SN 650 V nr. 0881
  names: [SN nr. 650, SN 650]
  text: Bremsevejlængder for S-tog med EP-bremser ved kørsel mellem HKT-mærker.
pn-257-10:
  title: PN 257.10 V nr. 1535
  names: [PN 257.10]
  text: Forskriften for projektering af stødløse sporisolationer af typen FTGS.
pn-753:
  title: PN 753 Q nr. 3905
  names: [PN 753]
  text: Princippet for rangertogveje, der kan fjernstyres, i sikringsanlæg af type DSB 1953.
kn-068-05:
  title: KN 068.05 Q nr. 1590
  names: [KN 068.05]
  text: Beskriver det reflekterende skilt til sporstoppere.
in-068:
  title: IN 068 V nr. 2327
  names: [IN 068]
  text: Beskriver, hvordan skilt eller reflekser monteres på en sporstopper.
vn-069:
  title: VN 069 R nr. 5563
  names: [VN 069]
  text: Reglerne for vedligeholdelse af sporstopperes skilte og reflekser.
in-038:
  title: IN 038 V nr. 2328
  names: [IN 038]
  text: Beskriver, hvordan røde lys monteres på en sporstopper.
pn-038:
  title: PN 038 V nr. 2329
  names: [PN 038]
  text: Beskriver den elektriske udførelse af røde lys på sporstoppere.
vn-019:
  title: VN 019 R nr. 6985
  names: [VN 019]
  text: Reglerne for vedligeholdelse af røde lys på sporstoppere.

# Notes, analyses and articles
ska:
  title: SKA-notatet
  names: [SKA-notatet, SKA-notat, SKA-notatets]
  text: SKA-gruppens notat fra juni 2009 om sikkerheden ved akseltællere, som viderefører et notat fra 1996 og ligger til grund for reglerne om dem.
maribo:
  title: Maribo-notatet
  names: [Maribo-notatet, Maribo-notatets, Maribo-reglen]
  text: Notat fra 1983 om, hvordan køreledningsmaster påvirker signalers synlighed; det er ikke længere normgivende.
oploesningstider-1983:
  title: Opløsnings- og spærretider i sikringsanlæg (1983)
  names: [Opløsnings- og spærretider i sikringsanlæg, Sikringsanlæggenes opløsnings- og spærretider, Notatet fra 1983]
  text: Notat fra DSB's sikkerhedssektion, som var norm for opløsningstider i 1984-93.
sikringsteknikeren:
  title: Sikringsteknikeren
  names: [Sikringsteknikeren]
  text: Tidsskriftet, hvis artikler fra 1944 og 1954 om signallys ligger bag den største synlighed, der regnes med.
ptm:
  title: PTM-analysen
  names: [PTM-analysen]
  text: En analyse fra omkring 1980, der blandt andet behandlede reaktionstider ved bremsning.
skaermrapporten:
  title: Skærmrapporten
  names: [skærmrapporten, Skærmrapporten]
  text: Retningslinjer for skærmbetjente sikringsanlæg, herunder for signalernes betegnelser.
