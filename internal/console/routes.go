package console

import "github.com/labstack/echo/v4"

// area adds routes under one root and one guard.
type area struct {
	console *Console
	echo    *echo.Echo
	allowed guard
	root    string
}

func (a area) get(path string, h handler) {
	a.echo.GET(a.root+path, a.console.serve(a.allowed, h), a.console.Site.Middleware)
}

func (a area) post(path string, h handler) {
	a.echo.POST(a.root+path, a.console.serve(a.allowed, h), a.console.Site.Middleware)
}

// Register adds the routes. Each line names who may use its route, and every POST is checked for CSRF.
func (k *Console) Register(e *echo.Echo) {
	public := area{k, e, anyone, ""}
	public.get("/", showHome)
	public.post(checkPath, checkEnvelope)
	public.get(explorerPath, showExplorer)
	e.GET(explorerPath+"/:file", serveExplorerFile)
	public.get(signInPath, showSignIn)
	public.get(home+"/signup", showSignUp)
	public.post(home+"/signup", signUp)

	own := area{k, e, signedIn, home}
	own.get("", land)
	own.post("/signout", signOut)
	own.get("/account", showAccount)
	own.post("/account/password", changePassword)
	own.post("/account/factor", removeOwnFactor)
	own.post("/account/consents/:activation/withdraw", withdrawConsent)

	developers := area{k, e, developer, home}
	developers.get("/apps", listOwnApps)
	developers.get("/apps/new", showNewApp)
	developers.post("/apps/new", registerApp)
	developers.get("/sandbox", showSandbox)
	developers.post("/sandbox/renew", renewSandbox)
	developers.post("/sandbox/reset", resetSandbox)
	developers.post("/sandbox/token", issueExplorerToken)

	app := area{k, e, appOwner, appsPath + "/:app"}
	app.get("", showOwnApp)
	app.post("", editApp)
	app.post("/regenerate/:credential", regenerate)
	app.post("/delete", deleteApp)

	tenant := area{k, e, tenantAdmin, tenantsPath + "/:tenant"}
	tenant.get("", showOverview)
	tenant.get("/people", listPeople)
	tenant.get("/people/export", exportPeople)
	tenant.get("/people/managers", checkManagers)
	tenant.get("/people/new", showNewPerson)
	tenant.post("/people/new", addPerson)
	tenant.get("/people/:id", withPerson(showPerson))
	tenant.get("/people/:id/edit", withPerson(showEditPerson))
	tenant.post("/people/:id/edit", withPerson(editPerson))
	tenant.post("/people/:id/deactivate", withPerson(deactivatePerson))
	tenant.post("/people/:id/reactivate", withPerson(reactivatePerson))
	tenant.get("/people/:id/rekey", withPerson(showRekey))
	tenant.post("/people/:id/rekey", withPerson(rekey))
	tenant.post("/people/:id/suspend", withPerson(suspend))
	tenant.post("/people/:id/unsuspend", withPerson(unsuspend))
	tenant.post("/people/:id/password", withPerson(resetUserPassword))
	tenant.post("/people/:id/invite", withPerson(inviteUser))
	tenant.post("/people/:id/reset-2fa", withPerson(resetUserFactor))
	tenant.post("/people/:id/confirm-email", withPerson(confirmEmail))
	tenant.post("/people/:id/unlink", withPerson(unlink))
	tenant.post("/people/:id/erase", withPerson(erase))
	tenant.get("/import", showImport)
	tenant.post("/import", importFile)
	tenant.get("/groups", listGroups)
	tenant.get("/requests", listRequests)
	tenant.post("/requests/erase", eraseRejected)
	tenant.get("/requests/:seq", showRequest)
	tenant.get("/requests/:seq/rejections", exportRejections)
	tenant.get("/runs", listRuns)
	tenant.get("/runs/:run", withRun(showRun))
	tenant.post("/runs/:run/approve", withRun(approveRun))
	tenant.post("/runs/:run/discard", withRun(discardRun))
	tenant.get("/runs/:run/undo", withRun(previewUndo))
	tenant.post("/runs/:run/undo", withRun(undoRun))
	tenant.post("/alerts/:alert/dismiss", dismissAlert)
	tenant.get("/feeds", listFeeds)
	tenant.get("/feeds/:feed", showFeed)
	tenant.post("/feeds/:feed", saveFeed)
	tenant.post("/feeds", addFeed)
	tenant.post("/feeds/:feed/rotate", rotateFeed)
	tenant.post("/feeds/:feed/remove", removeFeed)
	tenant.get("/settings", showSettings)
	tenant.post("/settings", saveSettings)
	tenant.get("/catalog", showCatalog)
	tenant.post("/catalog", addTerm)
	tenant.post("/catalog/remove", removeTerm)
	tenant.get("/apps", showMarketplace)
	tenant.get("/apps/:app", reviewApp)
	tenant.post("/apps/:app/activate", activateApp)
	tenant.post("/apps/:app/deactivate", deactivateApp)
	tenant.get("/webhooks", listWebhooks)
	tenant.get("/webhooks/:hook", showWebhook)
	tenant.post("/webhooks/:hook/disable", withWebhook(disableWebhook))
	tenant.post("/webhooks/:hook/enable", withWebhook(enableWebhook))
	tenant.post("/webhooks/:hook/dismiss", withWebhook(dismissWebhookAlert))
	tenant.get("/signins", listUserSignIns)
	tenant.post("/invitations", inviteAll)
	tenant.get("/audit", showTenantAudit)

	sandbox := area{k, e, sandboxOwner, tenantsPath + "/:tenant"}
	sandbox.post("/webhooks", addWebhook)
	sandbox.post("/webhooks/:hook/edit", withWebhook(editWebhook))
	sandbox.post("/webhooks/:hook/test", withWebhook(testWebhook))
	sandbox.post("/webhooks/:hook/replay", withWebhook(replayWebhook))
	sandbox.post("/webhooks/:hook/rotate", withWebhook(rotateWebhook))
	sandbox.post("/webhooks/:hook/remove", withWebhook(removeWebhook))

	operators := area{k, e, operator, operatorPath}
	operators.get("/tenants", listTenants)
	operators.post("/tenants", addTenant)
	operators.get("/tenants/:slug", withTenant(showUpstream))
	operators.get("/tenants/:slug/edit", withTenant(editTenant))
	operators.post("/tenants/:slug/rename", withTenant(renameTenant))
	operators.post("/tenants/:slug/remove", withTenant(removeTenant))
	operators.post("/tenants/:slug/upstream", withTenant(saveUpstream))
	operators.post("/tenants/:slug/upstream/remove", withTenant(removeUpstream))
	operators.get("/accounts", listAccounts)
	operators.post("/accounts", addAccount)
	operators.post("/invitations", inviteNewAccount)
	operators.get("/accounts/:id", withAccount(showRoles))
	operators.post("/accounts/:id/grant", withAccount(grantRole))
	operators.post("/accounts/:id/revoke", withAccount(revokeRole))
	operators.post("/accounts/:id/password", withAccount(resetAccountPassword))
	operators.post("/accounts/:id/invite", withAccount(inviteAccount))
	operators.post("/accounts/:id/reset-2fa", withAccount(resetAccountFactor))
	operators.post("/accounts/:id/remove", withAccount(removeAccount))
	operators.get("/apps", listAllApps)
	operators.post("/apps/:app/approve", approveApp)
	operators.post("/apps/:app/unapprove", unapproveApp)
	operators.get("/keys", listKeys)
	operators.post("/keys/rotate", rotateKeys)
	operators.get("/signins", listAccountSignIns)
	operators.get("/audit", showServerAudit)
}

// Reference answers a browser that opens the SOAP endpoint.
func (k *Console) Reference(c echo.Context) error {
	return k.Site.Middleware(k.serve(anyone, showReference))(c)
}
