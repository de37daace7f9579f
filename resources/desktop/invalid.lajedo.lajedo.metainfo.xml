<?xml version="1.0" encoding="UTF-8"?>
<!-- AppStream requires a domain and a home page. The project has neither, so both are under the reserved ".invalid". -->
<component type="desktop-application">
  <id>invalid.lajedo.lajedo</id>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <name>Lajedo</name>
  <summary>Design reinforced-concrete floors as you draw them</summary>
  <summary xml:lang="pt_BR">Dimensione pavimentos de concreto armado enquanto os desenha</summary>
  <summary xml:lang="pt_PT">Dimensione pavimentos de betão armado enquanto os desenha</summary>
  <description>
    <p>Draw beams, columns and slabs. Lajedo analyses the floor, designs its slabs to NBR 6118 or Eurocode 2, and prints the drawings, the bar schedule and a calculation sheet with every formula.</p>
    <p xml:lang="pt_BR">Desenhe vigas, pilares e lajes. O Lajedo analisa o pavimento, dimensiona as lajes pela NBR 6118 ou pelo Eurocódigo 2 e imprime os desenhos, a tabela de aço e um memorial de cálculo com todas as fórmulas.</p>
    <p xml:lang="pt_PT">Desenhe vigas, pilares e lajes. O Lajedo analisa o pavimento, dimensiona as lajes segundo a NBR 6118 ou o Eurocódigo 2 e imprime os desenhos, o mapa de armaduras e uma memória de cálculo com todas as fórmulas.</p>
    <p>The responsible engineer must check the results.</p>
    <p xml:lang="pt_BR">O engenheiro responsável deve conferir os resultados.</p>
    <p xml:lang="pt_PT">O engenheiro responsável deve verificar os resultados.</p>
  </description>
  <developer_name>Lajedo</developer_name>
  <url type="homepage">https://lajedo.invalid/</url>
  <launchable type="desktop-id">lajedo.desktop</launchable>
  <provides>
    <binary>lajedo</binary>
    <mediatype>application/x-lajedo</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
