package run_test

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"rosterd/internal/access"
	. "rosterd/internal/rostertest"
	"rosterd/internal/run"
	"rosterd/store"
)

// state is what the model knows of a user.
type state struct {
	ID, Login, Title, Skills, Password string
	Active, Suspended                  bool
}

type workforce map[string]state

var everyKey = strings.Split("ABCDEFGH", "")

func snapshot(t *rapid.T, s *Server, feed *Feed) (workforce, map[string]*store.Person) {
	stored := Must(s.Store.In(feed.Tenant.Key).Users(t.Context(), everyKey))(t)
	w := workforce{}
	for key, p := range stored {
		skills := strings.Join(slices.Sorted(slices.Values(p.Skills)), ",")
		w[key] = state{p.ID, p.LoginName, p.Title, skills, string(p.Password), p.Active(), p.Suspended}
	}
	return w, stored
}

// undone is the rule of undo, by brute force: what becomes of now when the step from before to after is taken back.
func undone(before, after, now workforce, touched map[string]bool) (want workforce, left []string) {
	denied := map[string]bool{}
	for {
		want, left = maps.Clone(now), nil
		for key, is := range now {
			was, existed := before[key]
			ran := after[key]
			if ran.ID != is.ID || ran == was {
				continue
			}
			revert := func(field string, value *string, was string) {
				if !touched[key+" "+field] && (field != "loginName" || !denied[key]) {
					*value = was
				}
				if *value != was {
					left = append(left, key+" "+field)
				}
			}
			for field, at := range map[string]func(*state) *string{
				"loginName": func(s *state) *string { return &s.Login },
				"title":     func(s *state) *string { return &s.Title },
				"skills":    func(s *state) *string { return &s.Skills },
			} {
				if existed && *at(&was) != *at(&ran) {
					revert(field, at(&is), *at(&was))
				}
			}
			switch {
			case was.Active == ran.Active, ran.Active && !is.Active:
			case touched[key+" active"]:
				left = append(left, key+" active")
			case denied[key]:
				left = append(left, key+" loginName")
			default:
				is.Active, is.Password = was.Active, was.Password
			}
			want[key] = is
		}
		// Whoever would take a name that another holds in the end does without.
		clash := slices.IndexFunc(everyKey, func(key string) bool {
			takes := want[key].Active && (!now[key].Active || now[key].Login != want[key].Login)
			return takes && slices.ContainsFunc(everyKey, func(other string) bool {
				return other != key && want[other].Active && want[other].Login == want[key].Login
			})
		})
		if clash < 0 {
			slices.Sort(left)
			return want, left
		}
		denied[everyKey[clash]] = true
	}
}

func drawUser(t *rapid.T, key, login string) string {
	extras := []string{Tag("loginName", login), Tag("title", rapid.SampledFrom([]string{"", "Lead", "Chief"}).Draw(t, "title"))}
	skills := ""
	for _, name := range rapid.SliceOfNDistinct(rapid.SampledFrom([]string{"Go", "SQL"}), 0, 2, rapid.ID).Draw(t, "skills") {
		skills += `<skill name="` + name + `"/>`
	}
	if rapid.IntRange(0, 15).Draw(t, "has a password") == 1 {
		extras = append(extras, WithPassword)
	}
	return User(key, append(extras, "<skills>"+skills+"</skills>")...)
}

var everyLogin = strings.Split("abcdefghij", "")

func drawExport(t *rapid.T) string {
	export := Tag("deactivateMissing", fmt.Sprint(rapid.Bool().Draw(t, "deactivateMissing"))) + Tag("maxDeactivations", "99")
	logins := rapid.Permutation(everyLogin).Draw(t, "logins")
	for i, key := range everyKey {
		switch rapid.IntRange(0, 7).Draw(t, "row") {
		case 7:
			export += leaver(key)
		case 5, 6:
		default:
			export += drawUser(t, key, logins[i])
		}
	}
	return export
}

// meddle makes a single change, a suspension or an erasure. It reports whether that is a stop, which counts for an inactive user too.
func meddle(t *rapid.T, s *Server, feed *Feed, key string, who state) (isStop bool) {
	login := rapid.SampledFrom(everyLogin).Draw(t, "login")
	switch kind := rapid.IntRange(0, 6).Draw(t, "meddling"); {
	case kind == 0:
		feed.Update(key, Tag("title", rapid.SampledFrom([]string{"", "Lead", "Other"}).Draw(t, "title")))
	case kind == 1 && who.Active:
		// Renaming a leaver could make two want one name, and either may get it.
		feed.Update(key, Tag("loginName", login))
	case kind == 2:
		feed.Deactivate(key)
		return true
	case kind <= 4 || who.ID == "":
		feed.Call("createUser", drawUser(t, key, login))
	case kind == 5:
		Check(t, s.Suspend(t.Context(), feed.Tenant, who.ID, true))
	default:
		Must(s.Erase(t.Context(), feed.Tenant, who.ID))(t)
	}
	return false
}

func TestUndoAgreesWithTheModel(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		s := StartOn(t, database)
		tenants, met := 0, map[string]bool{}
		rapid.Check(t, func(t *rapid.T) {
			tenants++
			feed := s.NewTenant(fmt.Sprint("t", tenants))
			feed.Sync(drawExport(t)).Want(200)
			for range 2 {
				before, records := snapshot(t, s, feed)
				applied := s.RunOf(feed, feed.Sync(drawExport(t)))
				after, _ := snapshot(t, s, feed)
				touched, meddled := map[string]bool{}, rapid.SliceOfN(rapid.SampledFrom(everyKey), 0, 5).Draw(t, "meddled with")
				for _, key := range meddled {
					now, _ := snapshot(t, s, feed)
					isStop := meddle(t, s, feed, key, now[key])
					next, _ := snapshot(t, s, feed)
					was, is := now[key], next[key]
					for field, differs := range map[string]bool{
						"loginName": was.Login != is.Login,
						"title":     was.Title != is.Title,
						"skills":    was.Skills != is.Skills,
						"active":    was.Active != is.Active || isStop,
					} {
						touched[key+" "+field] = touched[key+" "+field] || differs
					}
				}
				now, _ := snapshot(t, s, feed)
				want, wantLeft := undone(before, after, now, touched)

				preview := Must(s.Review(feed).PreviewUndo(t.Context(), applied))(t)
				got, _ := snapshot(t, s, feed)
				Equal(t, "after a preview", got, now)
				result := Must(s.Review(feed).Undo(t.Context(), applied))(t)
				preview.Applied = true
				Equal(t, "the preview", preview, result)
				got, restored := snapshot(t, s, feed)
				Equal(t, "after the undo", got, want)
				var left []string
				for _, l := range result.Left {
					left = append(left, l.ExternalID+" "+l.Field)
					met[l.Field] = true
				}
				Equal(t, "left", slices.Sorted(slices.Values(left)), wantLeft)
				for key, p := range records {
					if len(meddled) == 0 {
						Equal(t, "the record of "+key, restored[key].Record, p.Record)
						Equal(t, "the password of "+key, restored[key].Password, p.Password)
						met["a password"] = met["a password"] || p.Password != "" && !after[key].Active
					}
				}

				Equal(t, "a second undo", Must(s.Review(feed).Undo(t.Context(), applied))(t), run.Undoing{Applied: true})
				feed.Sync(drawExport(t)).Want(200)
			}
		})
		for _, name := range []string{"a password", "active", "loginName", "title"} {
			Equal(t, "met the case of "+name, met[name], true)
		}
	})
}

func TestAnApprovedRunEqualsTheSameRunWithNoReview(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		s := StartOn(t, database)
		tenants := 0
		rapid.Check(t, func(t *rapid.T) {
			tenants++
			plain, reviewed := s.NewTenant(fmt.Sprint("plain", tenants)), s.NewTenant(fmt.Sprint("reviewed", tenants))
			s.SetReview(reviewed, access.ReviewAlways)
			alike := func(feed *Feed) workforce {
				w, _ := snapshot(t, s, feed)
				for key, who := range w {
					who.ID, who.Password = "", fmt.Sprint(who.Password != "")
					w[key] = who
				}
				return w
			}
			for range 2 {
				export, before := drawExport(t), alike(reviewed)
				want, reply := s.RunOf(plain, plain.Sync(export)), reviewed.Sync(export)
				run := s.RunOf(reviewed, reply)
				changes := cmp.Or(want.Counts.Created, want.Counts.Updated, want.Counts.Reactivated, want.Counts.Deactivated) > 0
				Equal(t, "held", reply.Code == "held", changes)
				if run.State == store.Held {
					Equal(t, "while it is held", alike(reviewed), before)
					Equal(t, "the review", run.RunSummary, want.RunSummary)
					Check(t, s.Review(reviewed).Approve(t.Context(), run))
				}
				Equal(t, "the run", run.RunSummary, want.RunSummary)
				Equal(t, "the users", alike(reviewed), alike(plain))
			}
		})
	})
}
