import { TicketForm } from '../TicketForm';

export default function Page() {
  return <TicketForm />;
}
