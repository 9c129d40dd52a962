from rest_framework import generics, serializers

from .models import Item, Order


class ItemSerializer(serializers.ModelSerializer):
    class Meta:
        model = Item
        fields = ['qty']


class OrderSerializer(serializers.ModelSerializer):
    items = ItemSerializer(many=True)

    class Meta:
        model = Order
        fields = ['id', 'email', 'weight', 'day', 'gift', 'items']

    def validate(self, data):
        if data['gift'] and data['weight'] > 100:
            raise serializers.ValidationError('That is too heavy to wrap.')
        return data

    def create(self, data):
        items = data.pop('items')
        order = Order.objects.create(**data)
        for item in items:
            order.items.create(**item)
        return order


class Orders(generics.CreateAPIView):
    serializer_class = OrderSerializer
