section: 10.6.2
about:
  da: AM-signalers numre, og om to i listen er ens.
  en: The numbers of AM-signals, and whether two in the list are alike.
constants:
  length: 10.6.2-1:digits
  place_digits: 10.6.2-1:position_digits
  decimals: 10.6.2-1:decimals
  whole_km_from: 10.6.2-1:kilometre_limit
terms:
  on_s_bane: given(hkt) and hkt
  is_kept: given(kept_number) and kept_number
  # The formulas below are written for this form of number.
  is_usual_form: place_digits = 3 and decimals = 1 and length = place_digits + 1
  is_fine: tenths_nearest < whole_km_from / 0.1 km
  first: first_digit * 1000
  # The text does not say whether the km are cut off or rounded, so either will do.
  cut: first + tenths_down
  rounded: first + tenths_nearest
  cut_whole: first + down(tenths_down / 10, 1)
  rounded_whole: first + nearest(tenths_down / 10, 1)
bands:
  kept: {when: is_kept, min: 0, verdict: met, rule: 10.6.2-2, say: kept}
  wrong: {min: 0, say: unless_kept}
checks:
  - name: number
    for: [AM, AM/DS]
    actual: number
    is_name: true
    cases:
      - {when: on_s_bane, verdict: not-checked, rule: 10.6.2-1, note: 10.6.2-n1, say: s_bane}
      - {when: digits = 0, verdict: not-checked, rule: 10.6.2-1, say: no_number}
      - {when: not digits = length, verdict: not-met, rule: 10.6.2-1, say: digits}
      - {when: not given(position), verdict: not-checked, rule: 10.6.2-1, lacks: [position]}
      - {when: not is_usual_form or tenths_down < 0 or tenths_down >= 9995, verdict: not-checked, rule: 10.6.2-1, say: out_of_range}
      - {when: is_fine and (number = cut or number = rounded), one_of: [cut, rounded], rule: 10.6.2-1}
      - when: is_fine
        one_of: [cut, rounded]
        rule: 10.6.2-1
        bands:
          - kept
          - {min: cut - 1, max: rounded + 1, verdict: not-checked, note: 10.6.2-n1, say: one_off}
          - wrong
      - {when: tenths_down < whole_km_from / 0.1 km, one_of: [cut, rounded_whole], rule: 10.6.2-1, bands: [kept]}
      - {when: number = cut_whole or number = rounded_whole, one_of: [cut_whole, rounded_whole], rule: 10.6.2-1}
      - one_of: [cut_whole, rounded_whole]
        rule: 10.6.2-1
        bands:
          - kept
          - {min: cut_whole - 1, max: rounded_whole + 1, verdict: not-checked, note: 10.6.2-n1, say: one_off}
          - wrong
  - name: track
    for: [AM, AM/DS]
    when: not on_s_bane and digits = length and is_usual_form
    actual: first_digit
    is_name: true
    cases:
      - {when: not given(track_number), verdict: not-checked, rule: 10.6.2-1, say: no_track_number, lacks: [track]}
      - {when: is_kept, one_of: [track_number], rule: 10.6.2-3}
      - {one_of: [track_number], rule: 10.6.2-1}
  # A list cannot show that a number is unique, so only a clash gives a finding.
  - name: unique
    for: [AM, AM/DS]
    when: twin.found
    actual: number
    is_name: true
    cases:
      - {when: twin.same_line, verdict: not-met, rule: 10.6.2-5}
      - {verdict: not-checked, rule: 10.6.2-5, say: other_line}
titles:
  number: {da: Nummer, en: Number}
  track: {da: Sporciffer, en: Track digit}
  unique: {da: Entydigt nummer, en: Unique number}
sentences:
  s_bane: {da: S-banen har sit eget nummersystem., en: The S-bane has its own numbering.}
  no_number: {da: Signalets navn slutter ikke med et nummer., en: The signal's name does not end in a number.}
  digits: {da: "Nummeret skal have {{ length }} cifre.", en: "The number must have {{ length }} digits."}
  out_of_range: {da: Kilometreringen kan ikke skrives med nummerets cifre., en: The km cannot be written in the number's digits.}
  kept:
    da: Nummeret er ifølge listen bevaret eller overtaget og behøver ikke passe til Km.
    en: The list says that the number is kept or taken over, so it need not fit the Km.
  one_off:
    da: Nummeret er ét fra kilometreringen. Dokumentet tillader en tilnærmelse uden at sige hvor stor.
    en: The number is one off the km. The document allows an approximation without saying how large.
  unless_kept:
    da: Et flyttet signal, eller et på linje med et eksisterende, må afvige; brug da kolonnen Bevaret nummer.
    en: A moved signal, or one in line with an existing one, may differ; then use the column Kept number.
  no_track_number: {da: Spor skal være hovedsporets nummer., en: Track must be the main track's number.}
  other_line:
    da: De står på hver sin strækning, og må ikke dele radiokanal eller oversigtsbillede.
    en: They are on different lines, and may not share a radio channel or an overview screen.
