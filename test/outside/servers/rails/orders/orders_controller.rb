class OrdersController < ApplicationController
  def new
    @order = Order.new(size: 's', items: [Item.new, Item.new])
    render :form
  end

  def edit
    @order = Order.find(params[:id])
    render :form
  end

  def create = save(Order.new)
  def update = save(Order.find(params[:id]))

  private

  def save(order)
    @order = order
    fields = params.require(:order).permit(:email, :weight, :day, :size, :gift, :note, items_attributes: %i[id qty])
    if order.update(fields)
      redirect_to order, notice: 'The order was saved.', status: :see_other
    else
      render :form, status: 422
    end
  end
end
