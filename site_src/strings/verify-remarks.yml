# What a finding may say of how the list was read. {other} is a signal.
# What it says of a rule stands in checks/.
not_held:
  da: Udgaven mangler en regel, en værdi eller en beregner, som kontrollen bruger.
  en: The edition lacks a rule, a value or a calculator that the check uses.
superseded:
  da: Reglen gælder ikke længere.
  en: The rule no longer applies.
no_figure:
  da: Reglen giver intet tal for dette tilfælde.
  en: The rule gives no figure for this case.
other_track:
  da: Regnet fra {other} i et andet spor.
  en: Measured to {other} on another track.
hidden:
  da: "{other} er skjult i regnearket og er måske ikke ment med."
  en: "{other} is hidden in the workbook, and may not be meant to count."
measured:
  da: Den målte længde er brugt i stedet for Km.
  en: The measured length is used in place of the Km.
none_behind:
  da: Listen har intet hovedsignal før dette i samme spor og retning.
  en: The list has no main signal before this one for the same track and direction.
none_ahead:
  da: Listen har intet hovedsignal efter dette i samme spor og retning.
  en: The list has no main signal after this one for the same track and direction.
no_entry_signal:
  da: Listen viser ikke, hvilket I- eller SI-signal togvejen begynder ved.
  en: The list does not show at which I- or SI-signal the route starts.
no_exit_signal:
  da: Listen mangler udkørselssignalet fra stationen før.
  en: The list lacks the exit signal of the station before.
no_home:
  da: Listen har intet I- eller AM/DS-signal ved mærket.
  en: The list has no I- or AM/DS-signal near the marker.
no_exit:
  da: Listen har intet U-signal ved mærket.
  en: The list has no U-signal near the marker.
unused_exit:
  da: "{other} kan føre hertil, men ingen togvej er angivet fra det."
  en: "{other} may lead here, but no route is declared from it."
in_between:
  da: "{other} står imellem."
  en: "{other} stands in between."
unknown_name:
  da: Rækken nævner et signal, som listen ikke har på samme strækning.
  en: The row names a signal that the list does not have on the same line.
wrong_side:
  da: "{other} står på den forkerte side af signalet. Kontrollér Km og Retning."
  en: "{other} stands on the wrong side of the signal. Check Km and Direction."
opposite_way:
  da: "{other} gælder for den modsatte køreretning."
  en: "{other} is for the opposite direction of travel."
no_such_route:
  da: Ingen hovedtogvej kan gå fra {other} til et signal af denne type.
  en: No main route can run from {other} to a signal of this type.
stray:
  da: "{other} kan ikke placeres og kan være det nærmeste hovedsignal."
  en: "{other} cannot be placed, and may be the nearest main signal."
same_number:
  da: "{other} har samme nummer."
  en: "{other} has the same number."
other_line:
  da: "{other} står under en anden Strækning, men dets km passer på denne."
  en: "{other} is listed on another Line, but its km fits this one."

# Where the list disagrees with itself
renumbered:
  da: Listen tyder på, at I-signalernes Spor er byttet om i forhold til strækningens. Skriv hovedsporets nummer.
  en: The list suggests that the I-signals' tracks are swapped against the line's. Give the main track's number.
longer_than_km:
  da: Den angivne længde er klart større, end Km giver, og listen har intet kilometerspring, der forklarer det.
  en: The stated length is clearly more than the Km give, and the list has no km jump that explains it.
shorter_than_km:
  da: Den angivne afstand er klart mindre, end Km giver.
  en: The stated distance is clearly less than the Km give.
past_points:
  da: Et sporskifte, en afløbssko eller et andet farepunkt ligger inden for den angivne sikkerhedsafstand.
  en: Points, a derailer or another danger point lie within the stated overlap.
past_signal:
  da: Et modvendt eller dækkende signal kan stå inden for den angivne sikkerhedsafstand.
  en: An opposing or protecting signal may stand within the stated overlap.
past_buffer:
  da: En sporstopper kan stå inden for den angivne sikkerhedsafstand.
  en: A buffer stop may stand within the stated overlap.
two_speeds:
  da: Rækkens Hastighed er højere end dens Indkørselshastighed, skønt togene da er inde i togvejen.
  en: The row's Speed is above its Entry speed, although trains are then within the route.
has_block_signal:
  da: Der står nej under Linjeblok, men et AM-signal står ved siden af i samme spor.
  en: Line block says no, but an AM-signal stands next to it on the same track.
