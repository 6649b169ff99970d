package console

import (
	"context"
	"io"
	"mime"
	"net/http"
	"time"

	"github.com/labstack/echo/v4"

	"rosterd/internal/fault"
	"rosterd/internal/sheet"
	"rosterd/internal/sheet/grid"
	"rosterd/internal/web"
	"rosterd/store"
)

func (v *visit) format() grid.Format {
	if grid.Format(v.QueryParam("format")) == grid.XLSX {
		return grid.XLSX
	}
	return grid.CSV
}

func exportPeople(v *visit) error {
	b := v.browse()
	// The audit trail leaves out the search text, which may be someone's name.
	which := "all people"
	if b != (store.Browse{}) {
		which = "a filtered list"
	}
	b.SkipCount = true
	from := v.inTenant()
	export := sheet.Export{Format: v.format(), Status: true, Constituents: true}
	export.Page = func(ctx context.Context, after store.PersonKey, limit int) ([]store.Person, error) {
		b.After, b.Limit = after, limit
		people, _, err := from.Browse(ctx, b)
		return people, err
	}
	return v.download("people", which, func(to io.Writer) error {
		_, err := export.Stream(v.ctx(), to)
		return err
	})
}

func exportRejections(v *visit) error {
	request, err := v.inTenant().Request(v.ctx(), wholeNumber(v.Param("seq")))
	if err != nil {
		return err
	}
	return v.download("rejections", request.RequestID, func(to io.Writer) error {
		return sheet.WriteRejections(v.ctx(), to, v.format(), v.inTenant(), request.Seq)
	})
}

// download audits an export, and streams it as a file.
func (v *visit) download(what, target string, write func(io.Writer) error) error {
	format := v.format()
	if err := v.admin().Note(v.ctx(), v.tenant.Key, what+" exported", target, "as "+string(format)); err != nil {
		return err
	}
	name := v.tenant.Slug + "-" + what + "-" + v.Now().In(v.zone()).Format(time.DateOnly) + "." + string(format)
	res := v.Response()
	res.Header().Set(echo.HeaderContentType, format.MediaType())
	res.Header().Set(echo.HeaderContentDisposition, mime.FormatMediaType("attachment", map[string]string{"filename": name}))
	err := write(res)
	if err != nil && res.Committed {
		// Only a broken connection tells a browser that the file isn't whole.
		if v.ctx().Err() == nil && !fault.IsClient(err) {
			web.NoteCause(v, err)
		}
		_ = http.NewResponseController(res.Writer).SetWriteDeadline(time.Unix(1, 0))
		return nil
	} else if err != nil {
		res.Header().Del(echo.HeaderContentType)
		res.Header().Del(echo.HeaderContentDisposition)
	}
	return err
}
