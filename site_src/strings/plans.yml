# Around the drawings
title: {da: Planer, en: Plans}
intro:
  da: Vores kopi af dokumentet har ingen figurer. Tegningerne er skitser lavet ud fra reglerne og er ikke udgiverens. Hvert mål kommer fra en regel og fører til den.
  en: Our copy of the document has no figures. The drawings are schematics made from the rules and are not the publisher's. Each dimension comes from a rule and leads to it.
disclaimer:
  da: Skitse lavet ud fra reglerne, med vores egne signaturer og ikke målfast. Tegningen er ikke fra {publisher}.
  en: Schematic made from the rules, with our own symbols and not to scale. The drawing is not by {publisher}.
missing: {da: "Kun den officielle tegning viser:", en: "Only the official drawing shows:"}
left_out:
  da: "En eller flere skitser er udeladt her, fordi de bygger på regler, som vi ikke har i denne udgave."
  en: One or more schematics are left out here, because they rest on rules that we do not hold in this edition.
sheets: {da: Planblade, en: Plan sheets}
beside_rules: {da: Figurer ved reglerne, en: Figures beside the rules}
sideways: {da: Rul til siden for at se hele tegningen, en: Scroll sideways to see the whole drawing}
other_case: {da: "Tegningen viser et andet tilfælde end det, du har indtastet.", en: The drawing shows a different case from the one that you entered.}
note_key: {da: Note, en: Note}
enlarge: {da: Forstør, en: Enlarge}
download: {da: Hent SVG, en: Download SVG}
in_words: {da: Tegningen i ord, en: The drawing in words}
table: {da: Skema, en: Table}
no_drawing: {da: Ingen skitse, en: No schematic}
figures: {da: figurer, en: figures}
status_draft: {da: udkast, en: draft}
status_replaced: {da: afløst udgave, en: replaced edition}
status_void: {da: ophævet, en: void}
status_historical: {da: historisk, en: historical}
status_unknown: {da: status ukendt, en: status unknown}

# In the drawings
note: {da: note, en: note}
unknown_key: {da: målet står ikke i teksten, en: the text does not give this dimension}
measure_key: {da: Mål og dets regel, en: Dimension and its rule}
facing:
  da: Gælder for kørsel fra foden mod hovedet
  en: Applies to travel from foot towards head
no_aspect: {da: visning ikke angivet, en: aspect not specified}
white_lights: {da: hvide lys i antaget mønster, en: white lights in an assumed pattern}
indicator_symbol: {da: "Tændt hastighedsviser, symbolet er ikke gengivet", en: "Lit speed indicator, symbol not reproduced"}
indicator_cross: {da: Kryds i hastighedsviseren, en: Cross in the speed indicator}
lie: {da: "Sporskifte, der ligger til den ubrudte gren", en: Points that lie to the unbroken leg}
timeline: {da: Tidslinje, en: Time line}
aspects: {da: Visninger, en: Aspects}
assumed: {da: antaget, en: assumed}
optional: {da: "Lanterne, som ikke altid findes", en: Lamp that is not always fitted}
rail: {da: Skinne, en: Rail}
bond: {da: Forbinder, en: Bond}
rail_joint: {da: Isoleret stød, en: Insulated joint}
rail_top: {da: Skinneoverkant (s.o.), en: Top of rail}
track_centre: {da: Spormidte, en: Track centre}
lantern_unspecified: {da: "Lanterne, farve ikke angivet", en: "Lamp, colour not specified"}
lantern_white: {da: Hvid lanterne, en: White lamp}
lantern_yellow: {da: Brandgul lanterne, en: Amber lamp}
lantern_red: {da: Rød lanterne, en: Red lamp}
lantern_green: {da: Grøn lanterne, en: Green lamp}
indicator: {da: Viser eller tavle, en: Indicator or board}
flashing: {da: Blinklys, en: Flashing light}
symbol_i: {da: Indkørselssignal (I), en: Entry signal (I)}
symbol_si: {da: Stationsbloksignal for indkørsel (SI), en: Station block signal for entry (SI)}
symbol_u: {da: Udkørselssignal (U), en: Exit signal (U)}
symbol_su: {da: Stationsbloksignal for udkørsel (SU), en: Station block signal for exit (SU)}
symbol_am: {da: Mellembloksignal (AM), en: Intermediate block signal (AM)}
symbol_ds: {da: Dækningssignal (DS), en: Protecting signal (DS)}
symbol_am_ds: {da: Mellemblok- og dækningssignal (AM/DS), en: Block and protecting signal (AM/DS)}
symbol_vi: {da: "Indkørselssignal, venstre spor (VI)", en: Left-hand track entry signal (VI)}
symbol_vu: {da: "Udkørselssignal, venstre spor (VU)", en: Left-hand track exit signal (VU)}
symbol_vm: {da: "Mellembloksignal, venstre spor (VM)", en: Left-hand track block signal (VM)}
symbol_vm_ds: {da: VM-signal som dækningssignal (VM/DS), en: VM signal as protecting signal (VM/DS)}
symbol_f: {da: Fremskudt signal (F), en: Distant signal (F)}
symbol_pu: {da: Perronudkørselssignal (PU), en: Platform exit signal (PU)}
symbol_dv: {da: Dværgsignal (DV), en: Dwarf signal (DV)}
symbol_signal: {da: Signal uden fastlagt type, en: Signal of unspecified type}
symbol_crossing_signal: {da: Overkørselssignal, en: Level crossing signal}
symbol_fault_signal: {da: Uordenssignal, en: Level crossing fault signal}
symbol_stop_marker: {da: 'Mærke "stop" (17.12)', en: '"Stop" marker (17.12)'}
symbol_arrow_marker: {da: Pilmærke (11.5), en: Arrow marker (11.5)}
symbol_distance_marker: {da: Afstandsmærke, en: Distance marker}
symbol_shunting_limit: {da: Rangergrænse (17.10), en: Limit of shunt (17.10)}
symbol_hourglass: {da: Holdested uden dækningssignal (17.5), en: Stopping place without protecting signal (17.5)}
symbol_hkt_marker: {da: HKT-standsningsmærke, en: HKT stopping marker}
symbol_danger_marker: {da: Stop for farepunkt (17.13), en: Stop for danger point (17.13)}
symbol_joint: {da: Stød (afsnitsgrænse), en: Rail joint (section boundary)}
symbol_s_bond: {da: S-forbinder, en: S-bond}
symbol_counter: {da: Tællepunkt for afsnit til begge sider, en: Detection point for sections on both sides}
symbol_end_counter: {da: Tællepunkt for afsnit til fanens side, en: Detection point for the section on the flag's side}
symbol_s_relay: {da: Stopisolationens tilslutning (S-relæ), en: Stop track circuit connection (S relay)}
symbol_contact: {da: Skinnekontakt, en: Treadle}
symbol_buffer: {da: Sporstopper, en: Buffer stop}
symbol_train: {da: Tog, en: Train}
symbol_stopping_place: {da: Standsningssted, en: Stopping position}
symbol_fouling: {da: Frispormærke, en: Fouling point}
symbol_points: {da: Sporskifte, en: Points}
symbol_hand_points: {da: Håndbetjent sporskifte, en: Hand-worked points}
symbol_derailer: {da: "Afløbssko, afsporer i pilens retning", en: "Derailer, derails as the arrow points"}
symbol_trap_points: {da: Afløbssporskifte, en: Trap points}
symbol_crossing: {da: Overkørsel, en: Level crossing}
symbol_foot_crossing: {da: Perronovergang, en: Platform crossing}
symbol_danger_point: {da: Farepunkt, en: Danger point}
symbol_viewpoint: {da: Førerens synspunkt, en: The driver's viewpoint}
symbol_balise: {da: ATC-balise, en: ATC balise}
symbol_wheel: {da: Hjul, en: Wheel}
symbol_section: {da: Togdetekteringsafsnit, en: Train detection section}
stretch_route: {da: Togvej, en: Route}
stretch_shunting_route: {da: Rangertogvej, en: Shunt route}
stretch_run_in: {da: "Kørsel, der dækkes imod", en: Movement protected against}
stretch_loop: {da: Sløjfe eller linjeleder, en: Inductive loop}
stretch_zone: {da: Område, en: Zone}
stretch_overlap: {da: Sikkerhedsafstand, en: Overlap}
stretch_occupied: {da: Besat, en: Occupied}
stretch_detection: {da: Togdetekteringsafsnit, en: Train detection section}
stretch_standing_train: {da: Holdende tog, en: Standing train}
stretch_platform: {da: Perron, en: Platform}
stretch_extent: {da: Udstrækning, en: Extent}
stretch_direction: {da: Retning, en: Direction}
stretch_sight: {da: Sigtelinje, en: Line of sight}
stretch_shuttle: {da: Pendling, en: Partial traversing}
aspect_stop: {da: stop, en: stop}
aspect_stop_and_proceed: {da: stop og ryk frem, en: stop and proceed}
aspect_proceed: {da: kør, en: proceed}
aspect_proceed_restricted: {da: kør med begrænset hastighed, en: proceed at restricted speed}
aspect_proceed_through: {da: kør igennem, en: proceed through}
aspect_caution: {da: kør forsigtigt, en: proceed with caution}
aspect_pass: {da: forbikørsel tilladt, en: passing permitted}
aspect_pass_with_care: {da: forsigtig forbikørsel tilladt, en: cautious passing permitted}
aspect_no_passing: {da: forbikørsel forbudt, en: passing prohibited}

# In the text alternatives
place: {da: punkt, en: position}
bare_place: {da: målepunkt, en: measuring point}
edge_left: {da: venstre kant, en: the left edge}
edge_right: {da: højre kant, en: the right edge}
between: {da: "fra {one} til {other}", en: "from {one} to {other}"}
nth_track: {da: "{n}. spor fra oven", en: "track {n} from the top"}
points_between: {da: "sporskifte fra {one} til {other}", en: "points from {one} to {other}"}
towards_left: {da: mod venstre, en: leftwards}
towards_right: {da: mod højre, en: rightwards}
lies_straight: {da: ligger til lige spor, en: lying straight}
lies_branch: {da: ligger til afvigende spor, en: lying to the branch}
on_the_left: {da: på sporets venstre side, en: on the left of the track}
dimension: {da: Mål, en: Dimension}
height: {da: Højde, en: Height}
spacing: {da: Indbyrdes afstand, en: Spacing}
from_top: {da: Oppefra, en: From the top}
