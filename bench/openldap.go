package main

import (
	"bytes"
	"context"
	"encoding/base64"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"

	"github.com/go-ldap/ldap/v3"
)

const (
	suffix = "dc=example"
	// slapdConfig leaves mdb's durability at its default: a flush for each write.
	slapdConfig = `include /etc/ldap/schema/core.schema
include /etc/ldap/schema/cosine.schema
include /etc/ldap/schema/inetorgperson.schema
modulepath /usr/lib/ldap
moduleload back_mdb
loglevel 0
database mdb
directory %q
maxsize 17179869184
suffix "` + suffix + `"
rootdn "cn=admin,` + suffix + `"
rootpw bench
index objectClass,uid,employeeNumber,mail eq
`
)

// ldapEntry is record n as an inetOrgPerson.
func ldapEntry(n int) *ldap.AddRequest {
	r := recordOf(n)
	entry := ldap.NewAddRequest("uid="+r.login+","+suffix, nil)
	// The class has no attribute for a country, so that goes in the description.
	for _, a := range [][2]string{
		{"objectClass", "inetOrgPerson"}, {"employeeNumber", r.externalID}, {"uid", r.login}, {"mail", r.email},
		{"cn", r.first}, {"sn", r.last}, {"telephoneNumber", r.phone}, {"mobile", r.mobile},
		{"description", r.country}, {"postalCode", r.postalCode}, {"st", r.state}, {"l", r.city}, {"street", r.street},
		{"title", r.title}, {"o", r.company}, {"preferredLanguage", r.language}, {"departmentNumber", r.group},
	} {
		entry.Attribute(a[0], a[1:])
	}
	return entry
}

func (b *bench) openLDAP(ctx context.Context, scratch string) error {
	config := filepath.Join(scratch, "slapd.conf")
	if err := os.WriteFile(config, fmt.Appendf(nil, slapdConfig, scratch), 0o600); err != nil {
		return err
	}
	ldif := bytes.NewBufferString("dn: " + suffix + "\nobjectClass: domain\ndc: example\n")
	for n := range b.users {
		entry := ldapEntry(n)
		fmt.Fprintf(ldif, "\ndn: %s\n", entry.DN)
		for _, a := range entry.Attributes {
			fmt.Fprintf(ldif, "%s:: %s\n", a.Type, base64.StdEncoding.EncodeToString([]byte(a.Vals[0])))
		}
	}
	preload := exec.CommandContext(ctx, "slapadd", "-q", "-f", config)
	preload.Stdin = ldif
	if out, err := preload.CombinedOutput(); err != nil {
		return fmt.Errorf("slapadd: %w: %s", err, out)
	}

	p, err := start(ctx, scratch, accepts, func(addr string) []string {
		return []string{"slapd", "-d", "0", "-f", config, "-h", "ldap://" + addr}
	})
	if err != nil {
		return err
	}
	defer p.stop()
	return b.drive(ctx, ldapAdd, func() (worker, error) {
		conn, err := ldap.DialURL("ldap://" + p.addr)
		if err != nil {
			return nil, err
		}
		return ldapWorker{conn, b.users}, conn.Bind("cn=admin,"+suffix, "bench")
	})
}

type ldapWorker struct {
	*ldap.Conn
	first int
}

func (w ldapWorker) do(n int) error {
	err := w.Add(ldapEntry(w.first + n))
	if err != nil && !ldap.IsErrorWithCode(err, ldap.ErrorNetwork) {
		return fmt.Errorf("%w: %w", errRefused, err)
	}
	return err
}
