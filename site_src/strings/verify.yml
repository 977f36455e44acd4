# Results
not-met: {da: Ikke opfyldt, en: Not met}
permission: {da: Kun med tilladelse, en: Only with permission}
not-checked: {da: Ikke kontrolleret, en: Not checked}
met: {da: Opfyldt, en: Met}

# What a finding is about
check_visibility: {da: Synlighed, en: Visibility}
check_recognition: {da: Erkendelsesafstand, en: Recognition distance}
check_unbroken: {da: Uafbrudt synlighed, en: Unbroken visibility}
check_endpoint: {da: Tilladt som endepunkt, en: Allowed as end point}
check_danger_point: {da: Synlighed + til farepunkt, en: Visibility + to danger point}
check_to_main: {da: Til hovedsignal, en: To main signal}
check_after_main: {da: Fra hovedsignal, en: From main signal}
check_points: {da: Til sporskifte, en: To points}
check_joint: {da: Til stød, en: To joint}
check_route: {da: Togvejslængde, en: Route length}
check_overlap: {da: Sikkerhedsafstand, en: Overlap}
check_number: {da: Nummer, en: Number}
check_track: {da: Sporets ciffer, en: Track digit}
check_unique: {da: Entydigt nummer, en: Unique number}

# The reports
title: {da: Kontrol af signalliste, en: Signal list check}
heading: {da: "Kontrol af {file} (signaler: {count})", en: "Check of {file} (signals: {count})"}
no_approval: {da: Rapporten er ikke en godkendelse., en: This report is not an approval.}
read_coverage: {da: "Se, hvad den dækker.", en: See what it covers.}
column_signal: {da: Signal, en: Signal}
column_check: {da: Kontrol, en: Check}
column_required: {da: Krav, en: Required}
column_actual: {da: Faktisk, en: Actual}
column_section: {da: Afsnit, en: Section}
column_rule: {da: Regel, en: Rule}
column_result: {da: Resultat, en: Result}
column_remark: {da: Bemærkning, en: Remark}
missing: {da: "Mangler: {columns}.", en: "Missing: {columns}."}
named: {da: "{name} (række {row})", en: "{name} (row {row})"}
row: {da: række, en: row}
track: {da: spor, en: track}
see_notes: {da: Se note, en: See note}
speed_unit: {da: km/t, en: km/h}
assumed_rising:
  da: Listen har ingen Retning. Alle signaler er regnet til én køreretning, med stigende km.
  en: The list has no Direction. All signals are taken to face one direction of travel, with rising km.
assumed_falling:
  da: Listen har ingen Retning. Alle signaler er regnet til én køreretning, med faldende km.
  en: The list has no Direction. All signals are taken to face one direction of travel, with falling km.
assumed_by_track:
  da: Listen har ingen Retning. Hvert spor er regnet til én køreretning, efter signaltyperne eller rækkernes orden.
  en: The list has no Direction. Each track is taken to have one direction of travel, by its signal types or the order of its rows.
ignored: {da: "Disse kolonner kendes ikke og er ikke brugt: {columns}.", en: "These columns are unknown and were not used: {columns}."}
faults: {da: Kræver handling, en: Needs action}
no_faults: {da: "Intet af det, der kunne kontrolleres, er faldet igennem.", en: Nothing that could be checked has failed.}
drawing: {da: Signalerne langs banen, en: The signals along the line}
drawing_about:
  da: Kilometreringen stiger mod højre, og pilen viser køreretningen. Hvert signal bærer sit dårligste resultat. Tegningen er ikke målfast og udelader signaler uden Km.
  en: Km rise to the right, and the arrow shows the direction of travel. Each signal shows its worst result. The drawing is not to scale, and leaves out signals without a Km.
no_drawing: {da: "Intet er tegnet, for listen har ingen Km.", en: "Nothing is drawn, because the list has no Km."}
all_findings: {da: Alle resultater, en: All findings}
texts: {da: De anvendte regler og noter, en: The rules and notes that were used}

# Coverage
coverage: {da: Rapporten dækker kun dette, en: The report covers only this}
covers_visibility:
  da: Synlighed og erkendelsesafstand efter signaltype, med de nedsættelser, som kræver tilladelse.
  en: Visibility and recognition distance by signal type, with the reductions that need permission.
covers_to_main: {da: F-signalets afstand til sit hovedsignal og fra det foregående., en: The F-signal's distance to its main signal and from the one before.}
covers_points: {da: I-signalets afstand til yderste sporskifte., en: The I-signal's distance to the outermost points.}
covers_joint: {da: Afstanden fra signalet til togdetekteringsafsnittets grænse., en: The distance from the signal to the detection boundary.}
covers_route: {da: Togvejslængden mellem listens hovedsignaler., en: The route length between the list's main signals.}
covers_overlap: {da: Sikkerhedsafstandens længde., en: The length of the overlap.}
covers_number: {da: "AM-signalers numre, og om to i listen er ens.", en: "The numbers of AM-signals, and whether two in the list are alike."}
not_covered:
  da: Alt andet er ikke kontrolleret, heller ikke resten af disse afsnit, planerne, hastighedsvisere, udsyn fra standsningsstedet, kapitel 15 om bestående anlæg eller ATC- og HKT-reglerne. Listens tal er taget for givet.
  en: Nothing else is checked, including the rest of these sections, the plans, speed indicators, the view from the stopping place, chapter 15 on existing installations and the ATC and HKT rules. The list's figures are taken as given.

# The template
sheet_signals: {da: Signaler, en: Signals}
sheet_guide: {da: Vejledning, en: Guide}
guide_column: {da: Kolonne, en: Column}
guide_meaning: {da: Betydning, en: Meaning}
flag_choices: {da: "ja, nej", en: "yes, no"}
direction_choices: {da: "stigende, faldende", en: "rising, falling"}
