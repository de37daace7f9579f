<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-lajedo">
    <comment>Lajedo floor</comment>
    <comment xml:lang="pt_BR">Pavimento do Lajedo</comment>
    <comment xml:lang="pt_PT">Pavimento do Lajedo</comment>
    <sub-class-of type="application/json"/>
    <icon name="lajedo"/>
    <glob pattern="*.lajedo"/>
  </mime-type>
</mime-info>
