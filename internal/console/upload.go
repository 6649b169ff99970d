package console

import (
	"cmp"
	"compress/gzip"
	"encoding/base64"
	"io"
	"mime/multipart"
	"net/url"
	"strings"

	"rosterd/internal/fault"
	"rosterd/internal/sheet/grid"
	"rosterd/internal/web"
	"rosterd/internal/web/page"
)

// The server keeps no upload. Between the steps of an import the file waits in
// the admin's browser, packed into a hidden field, so that any server can take the next step.

const (
	importRoute = tenantsPath + "/:tenant/import"
	// fileField has a file that is new, and packedField one that has been here before.
	fileField   = "file"
	packedField = "packed"
	maxPacked   = 64 << 20
	// maxUploadFields allows for several for each column.
	maxUploadFields = 8 * grid.MaxColumns
)

var errTooLargeToHold = fault.New(fault.TooLarge,
	"The file is too large to go through the browser. Import it with the command rosterd import, or post it to /import.")

// readUpload reads a form with a file, without a temporary one. It reads none for a visitor who isn't allowed.
func (v *visit) readUpload(allowed guard) (err error) {
	req := v.Request()
	if !strings.HasPrefix(req.Header.Get("Content-Type"), "multipart/") {
		v.form, err = v.Site.SubmittedUpTo(v, 1<<20, "1 MiB")
		return err
	}
	if err := v.identify(); err != nil {
		return err
	}
	if err := allowed(v); err != nil {
		return err
	}
	free, err := v.Runs.MakeRoom()
	if err != nil {
		return err
	}
	v.freeRoom = free
	req.Body = io.NopCloser(web.NewBody(req.Body, "", grid.MaxSize+page.MaxForm, grid.ErrTooLarge))
	parts, err := req.MultipartReader()
	v.form.Values = url.Values{}
	for n := 0; err == nil && n < maxUploadFields; n++ {
		var part *multipart.Part
		part, err = parts.NextPart()
		if err == io.EOF { //nolint:errorlint // A wrapped EOF is an upload that was cut short.
			return v.Site.CheckCSRF(v, v.form.Values)
		}
		if err == nil {
			err = v.readPart(part)
		}
	}
	if fault.IsClient(err) {
		return err
	}
	return fault.New(fault.Malformed, "The upload was cut short or damaged. Nothing was changed. Go back, and send it again.")
}

func (v *visit) readPart(part *multipart.Part) (err error) {
	name := part.FormName()
	text := bounded{limit: 4096}
	switch {
	case name == fileField && part.FileName() != "":
		v.form.Set("filename", fault.Clip(part.FileName()))
		name, text.limit = packedField, maxPacked
		err = pack(&text, part)
	case name == packedField:
		text.limit = maxPacked
		fallthrough
	default:
		_, err = io.Copy(&text, part)
	}
	v.form.Add(name, text.text.String())
	return err
}

// bounded collects text up to a limit.
type bounded struct {
	text  strings.Builder
	limit int
}

func (b *bounded) Write(p []byte) (int, error) {
	if b.text.Len()+len(p) > b.limit {
		return 0, errTooLargeToHold
	}
	return b.text.Write(p)
}

func pack(to io.Writer, file io.Reader) error {
	encoder := base64.NewEncoder(base64.RawURLEncoding, to)
	zipper, _ := gzip.NewWriterLevel(encoder, gzip.BestSpeed) // The level is valid.
	_, err := io.Copy(zipper, file)
	zipperErr := zipper.Close()
	encoderErr := encoder.Close()
	return cmp.Or(err, zipperErr, encoderErr)
}

func unpack(packed string) io.Reader {
	return web.NewBody(base64.NewDecoder(base64.RawURLEncoding, strings.NewReader(packed)), "gzip", grid.MaxSize, grid.ErrTooLarge)
}
