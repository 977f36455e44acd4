section: Anl 04 03s2
missing: de officielle signaturer og forbindernes mål og nøjagtige form.
figures:
  - title: Forbindernes udformning mellem de to skinner
    remark: Tegnet efter regel 4.2.2-9 og [beskrivelsen i afsnit 4.2.2](ref:4.2.2-b3).
    tiles:
      - {is: s-bond, label: S-forbinder med tre tværforbindelser}
      - {is: short-bond, label: Kortslutningsforbinder fra skinne til skinne}
      - {is: end-bond, label: "Endeforbinder: en sløjfe fra skinne til skinne ved et isoleret stød"}
