# What a finding of sodb verify may add. {speed} and {other}, a signal, are filled in.
not_held:
  da: Vores kopi af udgaven har ikke reglen eller de værdier, kontrollen bruger.
  en: Our copy of the edition lacks the rule, or the values that the check uses.
no_row:
  da: Ingen række dækker {speed}.
  en: No row covers {speed}.
next_row:
  da: "{speed} står ikke i skemaet; nærmeste højere hastighed er brugt."
  en: "{speed} is not in the table; the next higher speed is used."
above_table:
  da: Ingen række dækker {speed}, men afstanden er for kort allerede ved den højeste trykte hastighed.
  en: No row covers {speed}, but the distance is too short even at the highest printed speed.
any_speed:
  da: Hastighed mangler, men afstanden er for kort selv ved den laveste. En højere hastighed kan skærpe kravet.
  en: Speed is missing, but the distance is too short even at the lowest. A higher speed may tighten the requirement.
every_reading:
  da: Hastighedsrækken eller retningen ligger ikke fast, men ingen af mulighederne går uden videre. Den lempeligste er vist.
  en: The speed row or the direction is not settled, but none of the possibilities passes outright. The most lenient is shown.
nearest_main:
  da: Retning mangler, så {other} er regnet som hovedsignalet.
  en: Direction is missing, so {other} is taken as the main signal.
other_way:
  da: Togvejen kan være for kort, hvis togene kører modsat rækkernes orden.
  en: The route may be too short if trains run against the order of the rows.
other_track:
  da: Togvejen er regnet fra {other} i et andet spor. Togvej fra kan angive et andet startsignal.
  en: The route is measured from {other} on another track. Route from can name another start.
taken_as_endpoint:
  da: Rækkens tal viser, at en indkørselstogvej ender her. Skriv ellers nej under Endepunkt.
  en: The row's figures show that an entry route ends here. If none does, write no under End point.
reduced:
  da: Nedsat synlighed kræver enighed i signalkommissionen, dokumentation og tilladelse (regel 5.2-3).
  en: Reduced visibility needs the signal commission's agreement, documentation and permission (rule 5.2-3).
reduced_needs_atc:
  da: Nedsættelse ved denne hastighed forudsætter fast ATC (regel 5.2-4).
  en: A reduction at this speed presupposes fixed ATC (rule 5.2-4).
low_speed:
  da: De øvrige betingelser i afsnit 5.3.10 er ikke kontrolleret.
  en: The other conditions of section 5.3.10 are not checked.
low_speed_possible:
  da: Med fast ATC eller HKT kan der søges tilladelse efter regel 5.3.10-4.
  en: With fixed ATC or HKT, permission can be sought under rule 5.3.10-4.
without_warning:
  da: Gælder, når signalet hverken har afstandsmærker eller F-signal.
  en: Applies where the signal has neither distance markers nor an F-signal.
aim:
  da: Afstanden skal tilstræbes, men er ikke et krav for dette signal.
  en: The distance is an aim for this signal, not a requirement.
from_stopping_place:
  da: Signalet er ikke endepunkt, så der er intet talkrav. Udsynet fra standsningsstedet vurderes på stedet.
  en: The signal is no end point, so no figure applies. The view from the stopping place is judged on site.
no_limit_for_vi:
  da: Afsnit 5.3 har intet almindeligt synlighedskrav til VI-signaler.
  en: Section 5.3 has no ordinary visibility requirement for VI-signals.
existing_type:
  da: Typen hører under kapitel 15, som ikke kontrolleres.
  en: The type falls under chapter 15, which is not checked.
capped_by_visibility:
  da: Synligheden er brugt, da erkendelsesafstanden ikke kan være længere (regel 7.2-8).
  en: The visibility is used, since the recognition distance cannot be longer (rule 7.2-8).
if_endpoint:
  da: Gælder, hvis en indkørselstogvej ender her.
  en: Applies if an entry route ends here.
forbidden:
  da: Ved {speed} må typen ikke være endepunkt for en indkørselstogvej.
  en: At {speed} this type may not end an entry route.
unless_dependencies:
  da: Kravet bortfalder med tekniske afhængigheder efter afsnit 7.5.3.1.
  en: The requirement lapses with technical dependencies under section 7.5.3.1.
speed_as_line_speed:
  da: "{speed} er regnet som strækningshastighed."
  en: "{speed} is taken as the line speed."
moved:
  da: Længere end normalt. Det er kun tilladt for synlighedens skyld, og afstandsmærkerne skal følge med.
  en: Further than normal. That is allowed only for the sake of visibility, and the distance markers must follow.
moved_far:
  da: Så stor en forøgelse kræver tilladelse og må kun ske for synlighedens skyld.
  en: An increase this large needs permission, and is allowed only for the sake of visibility.
beyond_permission:
  da: Forøgelsen er større, end reglen kan tillade.
  en: The increase is larger than the rule can permit.
shunting:
  da: Gælder, hvor der normalt rangeres i hovedsporene.
  en: Applies where shunting in the main tracks is normal.
with_dwarf:
  da: DV-signalet bestemmer afstanden.
  en: The DV-signal decides the distance.
none_behind:
  da: Listen har intet hovedsignal før dette i samme spor og retning.
  en: The list has no main signal before this one for the same track and direction.
none_ahead:
  da: Listen har intet hovedsignal efter dette i samme spor og retning.
  en: The list has no main signal after this one for the same track and direction.
no_entry_signal:
  da: Listen viser ikke, hvilket I- eller SI-signal togvejen begynder ved.
  en: The list does not show at which I- or SI-signal the route starts.
unknown_name:
  da: Rækken nævner et hovedsignal, som listen ikke har for samme strækning og retning.
  en: The row names a main signal that the list does not have for the same line and direction.
wrong_side:
  da: "{other} står på den forkerte side af signalet. Kontrollér Km og Retning."
  en: "{other} stands on the wrong side of the signal. Check Km and Direction."
stray:
  da: "{other} kan ikke placeres og kan være det nærmeste hovedsignal."
  en: "{other} cannot be placed, and may be the nearest main signal."
route_speed:
  da: Regnet for {speed}.
  en: Worked out for {speed}.
no_route_row:
  da: Tabellen har ingen række til {speed}. Med fast ATC gælder regel 7.1-6.
  en: The table has no row for {speed}. With fixed ATC, rule 7.1-6 applies.
atc_decides:
  da: Med fast ATC er det ATC-reglerne og ikke tabellen, der bestemmer længden ved {speed}.
  en: With fixed ATC, the ATC rules and not the table decide the length at {speed}.
below_formula:
  da: Længden opfylder tabellen, men er kortere end formlens værdi.
  en: The length meets the table, but is shorter than the formula's value.
exit_route:
  da: Kortere end tabellen, men regel 7.1-3 nævner ikke udkørselstogveje. Se afsnit 5.4.5 og 5.4.7.
  en: Shorter than the table, but rule 7.1-3 does not name exit routes. See sections 5.4.5 and 5.4.7.
open_line:
  da: Det er vores læsning, at tabellen også gælder bag dette signal.
  en: That the table also applies behind this signal is our reading.
tus:
  da: En TUS-togvej har ingen sikkerhedsafstand. Dens egne krav i afsnit 7.6 kontrolleres ikke.
  en: A TUS route has no overlap. Its own requirements in section 7.6 are not checked.
hkt:
  da: Gælder på S-baner med fuldstændig HKT.
  en: Applies on S-bane lines with full HKT.
no_pair:
  da: Med kortere erkendelsesafstand er ingen sikkerhedsafstand lang nok.
  en: With a shorter recognition distance, no overlap is long enough.
locking_needs_recognition:
  da: Kræves, for at gensidig spærring kan nedsætte sikkerhedsafstanden.
  en: Needed before mutual locking can shorten the overlap.
locking_unclear:
  da: Det er uklart, om gensidig spærring nedsætter afstanden på en station uden passagerudveksling.
  en: It is unclear whether mutual locking shortens the overlap at a station without passenger exchange.
s_bane_numbers:
  da: S-banen har sit eget nummersystem (afsnit 4.5.1).
  en: The S-bane has its own numbering (section 4.5.1).
digits:
  da: Nummeret har et forkert antal cifre.
  en: The number has the wrong count of digits.
no_number:
  da: Signalets navn slutter ikke med et nummer.
  en: The signal's name does not end in a number.
km_out_of_range:
  da: Kilometreringen kan ikke skrives med nummerets cifre.
  en: The km cannot be written in the number's digits.
kept_number:
  da: Nummeret er ifølge listen bevaret eller overtaget og behøver ikke passe til Km.
  en: The list says that the number is kept or taken over, so it need not fit the Km.
neighbouring_number:
  da: Nummeret er ét fra kilometreringen. Dokumentet tillader en tilnærmelse uden at sige hvor stor.
  en: The number is one off the km. The document allows an approximation without saying how large.
unless_kept:
  da: Et flyttet signal, eller et på linje med et eksisterende, må afvige; brug da kolonnen Bevaret nummer.
  en: A moved signal, or one in line with an existing one, may differ; then use the column Kept number.
track_is_no_digit:
  da: Spor er ikke et hovedspors nummer.
  en: Track is not a main track's number.
same_number:
  da: "{other} har samme nummer."
  en: "{other} has the same number."
other_line:
  da: "{other} på en anden strækning har samme nummer. De må ikke dele radiokanal eller oversigtsbillede."
  en: "{other} on another line has the same number. They may not share a radio channel or an overview screen."
