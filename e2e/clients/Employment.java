import java.net.URL;
import javax.xml.datatype.DatatypeFactory;
import javax.xml.ws.BindingProvider;
import javax.xml.ws.Holder;
import rosterd.client.*;

/** Sends and reads the fields of employment. Arguments: WSDL URL, username, password. */
public class Employment {
    public static void main(String[] args) throws Exception {
        UserPort port = new UserService(new URL(args[0])).getUserSoap11();
        ((BindingProvider) port).getRequestContext().put(BindingProvider.USERNAME_PROPERTY, args[1]);
        ((BindingProvider) port).getRequestContext().put(BindingProvider.PASSWORD_PROPERTY, args[2]);
        ObjectFactory elements = new ObjectFactory();
        DatatypeFactory dates = DatatypeFactory.newInstance();

        User user = new User();
        user.setExternalID("E1");
        user.setLoginName("zquill");
        user.setFirstName("Zoe");
        user.setLastName("Quill");
        // A calendar made from the clock has a time and a zone.
        user.setStartDate(elements.createUserStartDate(dates.newXMLGregorianCalendar("2020-01-06T23:30:00-08:00")));
        user.setEndDate(elements.createUserEndDate(dates.newXMLGregorianCalendar("2098-12-31")));
        user.setTimezone("Europe/Oslo");
        user.setManager("B1");
        user.setPreferredName("Zo");
        user.setEmployeeType("Contractor");
        port.createUser(user);

        Holder<User> got = new Holder<>();
        port.getUser("E1", true, got, new Holder<>(), new Holder<>());
        user = got.value;
        System.out.println(String.join(" ", user.getStartDate().getValue().toString(), user.getEndDate().getValue().toString(),
            user.getTimezone(), user.getManager(), user.getPreferredName(), user.getEmployeeType()));
        System.out.println(port.updateUser(user).getStatus());
        user.getEndDate().setValue(dates.newXMLGregorianCalendar("2021-01-31"));
        System.out.println(port.updateUser(user).getStatus());
    }
}
