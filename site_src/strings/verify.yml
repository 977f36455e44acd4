# Results
not-met: {da: Ikke opfyldt, en: Not met}
permission: {da: Kun med tilladelse, en: Only with permission}
not-checked: {da: Ikke kontrolleret, en: Not checked}
met: {da: Opfyldt, en: Met}
warning: {da: "Ikke kontrolleret (advarsel)", en: "Not checked (warning)"}
granted: {da: Med angivet tilladelse, en: With a stated permission}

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
at_speed: {da: "Regnet for {speed}.", en: "Worked out for {speed}."}
assumed:
  da: "Ikke angivet, og kan ændre kravet eller resultatet: {columns}."
  en: "Not stated, and may change the limit or the result: {columns}."
in_route_table: {da: "{column} (togvejstabel)", en: "{column} (route table)"}
permission_named: {da: "Listen angiver tilladelsen: {permission}.", en: "The list names the permission: {permission}."}
exceptions:
  da: "Et bestående anlæg eller et særtilfælde kan afvige med tilladelse efter regel {rules}."
  en: "An existing installation or a special case may differ with permission under rule {rules}."
unfit:
  da: "Udgaven mangler noget, som kontrollen af disse afsnit bruger, så de er helt eller delvis udeladt: {sections}."
  en: "The edition lacks something that the checks of these sections use, so they are left out wholly or in part: {sections}."
unjudged:
  da: "Ingen kontrol gælder disse rækker selv: {rows}."
  en: "No check applies to these rows themselves: {rows}."
assumed_rising:
  da: Listen har ingen Retning. Fejl er søgt for kørsel med stigende km, men opfyldt kræver, at begge retninger holder.
  en: The list has no Direction. Faults are sought for travel with rising km, but a pass needs both directions to hold.
assumed_falling:
  da: Listen har ingen Retning. Fejl er søgt for kørsel med faldende km, men opfyldt kræver, at begge retninger holder.
  en: The list has no Direction. Faults are sought for travel with falling km, but a pass needs both directions to hold.
assumed_by_track:
  da: Listen har ingen Retning. Fejl er søgt med én køreretning i hvert spor, men opfyldt kræver, at begge retninger holder.
  en: The list has no Direction. Faults are sought with one direction of travel on each track, but a pass needs both directions to hold.
warnings: {da: "Ikke afgjort, men ligner en fejl", en: "Not settled, but looks like a fault"}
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
extent:
  da: "Kontrollen dækker {count} af udgavens {all} regler, og kun hvad listen viser:"
  en: "The checks cover {count} of the edition's {all} rules, and only what the list shows:"
not_covered:
  da: Alt andet er ikke kontrolleret, heller ikke resten af disse afsnit, planerne, signalernes udstyr, udsyn fra standsningsstedet, det meste af reglerne om bestående anlæg eller ATC- og HKT-reglerne. Listens tal er taget for givet.
  en: Nothing else is checked, including the rest of these sections, the plans, the signals' equipment, the view from the stopping place, most of the rules on existing installations, and the ATC and HKT rules. The list's figures are taken as given.

# The template
sheet_signals: {da: Signaler, en: Signals}
sheet_guide: {da: Vejledning, en: Guide}
guide_column: {da: Kolonne, en: Column}
guide_meaning: {da: Betydning, en: Meaning}
flag_choices: {da: "ja, nej", en: "yes, no"}
direction_choices: {da: "stigende, faldende", en: "rising, falling"}
sheet_routes: {da: Togveje, en: Routes}
guide_sheet: {da: Ark, en: Sheet}

# The route table and the workbook
routes: {da: Togvejstabel, en: Route table}
routes_about:
  da: Hvert krav linker til sin regel. Tiderne er de korteste, som både er afrundede og holder minimumstiden.
  en: Each required figure links to its rule. The times are the shortest that are both rounded and no less than the minimum.
route_route: {da: Længde, en: Length}
route_overlap: {da: Sikkerhedsafstand, en: Overlap}
route_emergency_time: {da: Nødopløsningstid, en: Emergency release}
route_release_time: {da: Opløsningstid, en: Release time}
column_route: {da: Togvej, en: Route}
column_from: {da: Fra, en: From}
column_to: {da: Til, en: To}
column_speed: {da: Hastighed, en: Speed}
column_text: {da: Tekst, en: Text}
sheet_findings: {da: Resultater, en: Findings}
sheet_about: {da: Om rapporten, en: About}
sheet_rules: {da: Regler, en: Rules}

# On the site
mark: {da: (verify tjekker), en: (verify checks)}
page_title: {da: Regler som sodb verify kontrollerer, en: Rules that sodb verify checks}
page_intro:
  da: "Kommandoen sodb verify holder en signalliste op mod {count} af udgavens {all} regler. De har mærket \"verify tjekker\" ved deres nummer. Kun reglens tal kontrolleres, og kun når listen har de nødvendige kolonner."
  en: "The command sodb verify holds a signal list against {count} of the edition's {all} rules. They carry the mark \"verify checks\" by their number. Only a rule's figures are checked, and only where the list has the columns for it."
page_absence:
  da: En regel uden mærket kontrolleres ikke. Den gælder lige så fuldt og skal eftervises på anden måde.
  en: A rule without the mark is not checked. It binds just as much, and must be shown to be met in another way.
page_template: {da: Hent skabelonen til en signalliste, en: Get the template for a signal list}
