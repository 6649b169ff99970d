import com.sun.xml.ws.developer.MemberSubmissionAddressingFeature;
import java.net.URL;
import java.util.stream.Collectors;
import javax.xml.ws.BindingProvider;
import javax.xml.ws.Holder;
import javax.xml.ws.soap.AddressingFeature;
import javax.xml.ws.soap.MTOMFeature;
import rosterd.client.*;

/** Drives rosterd with classes from wsimport. Arguments: WSDL URL, username, password.
 * The property "features" may name mtom, and addressing (1.0) or submission (2004/08). */
public class Client {
    public static void main(String[] args) throws Exception {
        String features = System.getProperty("features", "");
        // Required addressing makes the client refuse a reply that lacks its headers or has another Action.
        UserPort port = new UserService(new URL(args[0])).getUserSoap11(new MTOMFeature(features.contains("mtom")),
            features.contains("submission") ? new MemberSubmissionAddressingFeature(true, true) : new AddressingFeature(features.contains("addressing"), true));
        ((BindingProvider) port).getRequestContext().put(BindingProvider.USERNAME_PROPERTY, args[1]);
        ((BindingProvider) port).getRequestContext().put(BindingProvider.PASSWORD_PROPERTY, args[2]);

        User user = user("USA");
        user.setLoginName("zquill");
        user.setFirstName("Zoë");
        user.setMiddleName("M");
        user.setLastName("Quill");
        Cause cause = new Cause();
        cause.setName("Arts");
        user.setCauses(new CauseList());
        user.getCauses().getCause().add(cause);
        Meta meta = new Meta();
        meta.setKey("cc");
        meta.setValue("007");
        user.setMetaData(new MetaList());
        user.getMetaData().getMeta().add(meta);
        System.out.println("create " + port.createUser(user).getStatus());

        Holder<User> got = new Holder<>();
        Holder<Boolean> active = new Holder<>();
        port.getUser("E1", /* employment */ null, got, new Holder<>(), active);
        System.out.println(String.join(" ", "get", got.value.getFirstName(), got.value.getHomeAddress().getPostalCode(),
            got.value.getCauses().getCause().get(0).getName(), got.value.getMetaData().getMeta().get(0).getValue(), active.value.toString()));

        User update = user("USA");
        update.setMiddleName("");
        update.setTitle("Lead");
        Result result = port.updateUser(update);
        System.out.println("update " + result.getStatus() + " " + String.join(",", result.getChanged()));

        try {
            User bad = user("US");
            bad.setCompany("R&D");
            port.updateUser(bad);
        } catch (UserFault_Exception fault) {
            System.out.println("fault " + fault.getFaultInfo().getCode() + " "
                + fault.getFaultInfo().getProblem().stream().map(p -> p.getField() + ":" + p.getCode()).collect(Collectors.joining(",")));
        }

        System.out.println("deactivate " + port.deactivateUser("E1").getStatus());
    }

    private static User user(String country) {
        User user = new User();
        user.setExternalID("E1");
        user.setHomeAddress(new Address());
        user.getHomeAddress().setCountry(country);
        user.getHomeAddress().setPostalCode("02134");
        return user;
    }
}
