# The .deb and .rpm. packaging/build sets the variables.
name: rosterd
arch: ${ARCH}
version: ${VERSION}
version_schema: none
section: net
maintainer: The rosterd authors
description: |
  Employee records for HR systems and partner apps
  They come from spreadsheets, by SOAP or by SCIM, and apps share them over REST
  with OAuth 2.0 or OpenID Connect.

overrides:
  deb:
    depends: [passwd]
  rpm:
    depends: [/usr/sbin/useradd]

contents:
  - {src: "${STAGE}/rosterd", dst: /usr/bin/rosterd, expand: true, file_info: {mode: 0755}}
  - {src: "${STAGE}/README.md", dst: /usr/share/doc/rosterd/README.md, expand: true, file_info: {mode: 0644}}
  - {src: "${STAGE}/docs", dst: /usr/share/doc/rosterd/docs, type: tree, expand: true}
  # Not under doc, which small systems leave out.
  - {src: "${STAGE}/licenses", dst: /usr/share/licenses/rosterd, type: tree, expand: true}
  - {src: packaging/rosterd.service, dst: /usr/lib/systemd/system/rosterd.service, file_info: {mode: 0644}}
  - src: packaging/rosterd.env
    dst: /etc/rosterd/rosterd.env
    type: config|noreplace
    # It may come to hold a database's password.
    file_info: {mode: 0640, group: rosterd}

scripts:
  preinstall: packaging/scripts/preinstall
  postinstall: packaging/scripts/postinstall
  preremove: packaging/scripts/preremove
  postremove: packaging/scripts/postremove
